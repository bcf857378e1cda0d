import { startProxy } from '@stowage/test-servers'
import type { Browser, BrowserContext, Page } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { type Fleet, startFleet } from '../src/fleet/fleet'
import { startShop } from '../src/fleet/shop-process'
import { hold, launchBrowser, newProfile, shows } from './browser'
import { edit, linked, patiently, read, stats, switchDatabase } from './shop-client'

let browser: Browser
let fleet: Fleet
let a: { url: string }, b: { url: string }

beforeAll(async () => {
  ;[browser, fleet] = await Promise.all([launchBrowser(), startFleet()])
  ;[a, b] = fleet.shops
  await Promise.all([a, b].map(linked))
})
afterAll(() => Promise.all([browser?.close(), fleet?.stop()]))

const title = (page: Page) => page.locator('#product h2')
const state = (page: Page) => page.locator('#product .badge')
const card = (page: Page, id: number) => page.locator(`.card[href*="product=${id}&"]`)
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })

/** Opens a product, of which 1 to 6 are also in the listing, and waits for the page to settle. */
async function open(profile: BrowserContext, id: number, { url } = b) {
  const page = await profile.newPage()
  await page.goto(`${url}/?product=${id}&sort=name`)
  await shows(page.locator('#link'), 'Live')
  await shows(state(page), 'Fresh')
  await shows(page.locator('#listing .badge'), 'Fresh')
  return page
}

async function submit(page: Page, fields: Record<string, string>) {
  await button(page, 'Edit').click()
  for (const [label, value] of Object.entries(fields)) await page.getByLabel(label).fill(value)
  await button(page, 'Save').click()
}

describe('with two shops on one Redis', () => {
  it('shows an edit made through A on a page connected to B, with no polling', async () => {
    const profile = await newProfile(browser)
    await profile.clock.install()
    const page = await open(profile, 1)
    // From here no timer of the page fires, so nothing that it does can be a poll.
    await profile.clock.pauseAt((await page.evaluate(() => Date.now())) + 5000)

    for (const name of ['Alder one', 'Alder two']) {
      await edit(a, 1, { name })
      await shows(title(page), name)
      await shows(card(page, 1), name)
    }
  })

  it('shows an edit that was made while its event stream was cut', async () => {
    const profile = await newProfile(browser)
    const proxy = await startProxy({ port: Number(new URL(b.url).port) })
    onTestFinished(() => proxy.stop())
    const page = await open(profile, 2, { url: `http://127.0.0.1:${proxy.port}` })

    // Only the stream stays down: every other request gets through.
    const reconnect = await hold(profile, 'GET', '**/api/events')
    for (const link of proxy.links) link.cut()
    await shows(page.locator('#link'), 'Reconnecting')
    await edit(a, 2, { name: 'Alder unheard' })
    await expect.poll(async () => (await read(b, 2)).body.name, patiently).toBe('Alder unheard')
    expect(await title(page).innerText()).toBe('Alder speaker')

    reconnect()
    await shows(title(page), 'Alder unheard')
    await shows(card(page, 2), 'Alder unheard')
  })

  it('has a second tab follow the first, even without an event stream of its own', async () => {
    const profile = await newProfile(browser)
    const first = await open(profile, 3)
    const second = await profile.newPage()
    await second.route('**/api/events', (route) => route.abort())
    await second.goto(first.url())
    await shows(state(second), 'Fresh')

    await submit(first, { Name: 'Alder in two tabs' })
    await shows(title(second), 'Alder in two tabs')
    await edit(a, 3, { name: 'Alder from afar' })
    await shows(title(second), 'Alder from afar')
    await shows(card(second, 3), 'Alder from afar')
  })

  it('shows stored data after a reload before the network answers, then catches up', async () => {
    const profile = await newProfile(browser)
    const page = await open(profile, 4)
    const answer = await hold(profile, 'GET', '**/api/**')
    await page.reload()
    await shows(title(page), 'Alder microphone')
    await shows(card(page, 4), 'Alder microphone')
    await shows(state(page), 'Refreshing')

    await edit(a, 4, { name: 'Alder meanwhile' })
    answer()
    await shows(title(page), 'Alder meanwhile')
  })

  it('shows an edit at once, and rolls it back when the shop rejects it', async () => {
    const profile = await newProfile(browser)
    const page = await open(profile, 5)
    const answer = await hold(profile, 'PUT', '**/api/products/5')
    await submit(page, { Name: 'Alder for free', Price: '0' })
    await shows(title(page), 'Alder for free')
    await shows(card(page, 5), 'Alder for free')
    await shows(state(page), 'Saving')

    answer()
    await shows(page.locator('#product [role=alert]'), 'price must be a number from 0.01')
    await shows(title(page), 'Alder turntable')
    await shows(card(page, 5), 'Alder turntable')
    await button(page, 'Resume edit').click()
    expect(await page.getByLabel('Name').inputValue()).toBe('Alder for free')
  })
})

describe('the page', () => {
  it('renders product text as text', async () => {
    const name = '<img src=x> & <b>bold</b>'
    await edit(a, 6, { name, description: name })
    const page = await open(await newProfile(browser), 6)
    await shows(title(page), name)
    await shows(card(page, 6), name)
    expect(await page.locator('main img, main b').count()).toBe(0)
  })

  it('edits by keyboard, and keeps both a draft and an edit made elsewhere', async () => {
    const page = await open(await newProfile(browser), 1)
    await page.getByRole('link', { name: 'kitchen' }).press('Enter')
    await card(page, 13).press('Enter')
    await shows(title(page), 'Alder casserole')
    for (const key of ['Tab', 'Enter', 'ControlOrMeta+a']) await page.keyboard.press(key)
    await page.keyboard.type('Alder stockpot')
    await page.keyboard.press('Tab')
    await page.keyboard.type('12.05')
    await edit(a, 13, { stock: 321 })
    await shows(page.locator('.eyebrow'), 'VERSION 2')
    await page.keyboard.press('Enter')

    await shows(page.locator('.eyebrow'), 'VERSION 3')
    expect((await read(b, 13)).body).toMatchObject({
      name: 'Alder stockpot',
      price: 12.05,
      stock: 321,
    })
    expect(await page.locator(':focus').innerText()).toBe('Edit')
  })

  it('shows stale and error states with the database off, and recovers', async () => {
    onTestFinished(async () => void (await switchDatabase(b, 'on')))
    const page = await open(await newProfile(browser), 20)
    await button(page, 'off').click()
    await shows(page.locator('[aria-pressed=true]'), 'Off')
    await button(page, 'Expire this page').click()
    await shows(state(page), 'Stale')
    await shows(title(page), 'Alder lamp')
    await page.getByRole('link', { name: 'workshop' }).click()
    await shows(page.locator('#listing [role=alert]'), 'The database is switched off.')

    await button(page, 'on').click()
    await shows(state(page), 'Fresh')
    await shows(page.locator('.shelf'), 'Alder hammer')
  })

  it('fires a stampede, and charts the shoppers', async () => {
    const page = await open(await newProfile(browser), 1)
    await button(page, 'Fire stampede').click()
    await shows(page.locator('.result'), '1 query')
    await shows(page.locator('.result'), '100 queries')
    const before = await stats(b)
    await button(page, 'Send shoppers').click()
    await expect
      .poll(async () => (await stats(b)).loads, patiently)
      .toBeGreaterThan(before.loads + 5)
    await shows(page.locator('figure').first(), '%')
    await shows(page.locator('figure').last(), ' ms')
  })

  it('fits a phone', async () => {
    const page = await open(await newProfile(browser), 1)
    await page.setViewportSize({ width: 340, height: 700 })
    await button(page, 'Edit').click()
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340)
  })

  it('shows nothing of an earlier database at the same address', async () => {
    const profile = await newProfile(browser)
    const earlier = await startShop()
    await edit(earlier, 1, { name: 'From an earlier database' })
    await (await open(profile, 1, earlier)).close()
    await earlier.stop()

    const later = await startShop({ PORT: new URL(earlier.url).port })
    onTestFinished(() => later.stop())
    const answer = await hold(profile, 'GET', '**/api/products/*')
    const page = await profile.newPage()
    await page.goto(later.url)
    await shows(page.locator('#listing .badge'), 'Fresh')
    expect(await state(page).innerText()).toBe('Loading')
    answer()
    await shows(title(page), 'Alder headphones')
  })
})
