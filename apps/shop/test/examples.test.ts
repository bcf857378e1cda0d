import { fileURLToPath } from 'node:url'
import type { Browser } from 'playwright-core'
import { preview } from 'vite'
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest'
import { type ShopProcess, startShop } from '../src/fleet/shop-process'
import { hold, launchBrowser, newProfile, shows } from './browser'
import { edit, patiently, read } from './shop-client'

let browser: Browser
let shop: ShopProcess

beforeAll(async () => {
  ;[browser, shop] = await Promise.all([launchBrowser(), startShop()])
  vi.stubEnv('SHOP_URL', shop.url)
})
afterAll(() => Promise.all([browser?.close(), shop?.stop()]))

it.each(['angular', 'react'])(
  'the %s example loads, follows, saves and rolls back',
  async (name) => {
    const root = fileURLToPath(new URL(`../../${name}-example`, import.meta.url))
    const server = await preview({ root, preview: { port: 0 }, logLevel: 'silent' })
    onTestFinished(() => server.close())
    const profile = await newProfile(browser)
    const page = await profile.newPage()
    const heading = page.getByRole('heading')
    const rename = async (to: string) => {
      await page.getByLabel('New name').fill(to)
      await page.getByRole('button', { name: 'Rename' }).click()
    }

    await edit(shop, 1, { name: 'At first', stock: 5 })
    await page.goto(server.resolvedUrls.local[0])
    await shows(heading, 'At first')
    await shows(page.locator('body'), '5 in stock')

    await edit(shop, 1, { name: 'Edited elsewhere', stock: 6 })
    await shows(heading, 'Edited elsewhere')
    await shows(page.locator('body'), '6 in stock')

    await rename('Renamed here')
    await expect.poll(async () => (await read(shop, 1)).body.name, patiently).toBe('Renamed here')

    const answer = await hold(profile, 'PUT', '**/api/products/1')
    await rename('Too long. '.repeat(20))
    await shows(heading, 'Too long.')
    answer()
    await shows(page.getByRole('alert'), 'not saved')
    await shows(heading, 'Renamed here')
  },
)
