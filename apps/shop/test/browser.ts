import { findChromium } from '@stowage/test-servers'
import { type Browser, type BrowserContext, chromium, type Locator } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { patiently } from './shop-client'

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  })
}

/** A new browser profile. The test fails if a page throws or asks another host for anything. */
export async function newProfile(browser: Browser): Promise<BrowserContext> {
  const profile = await browser.newContext({ reducedMotion: 'reduce' })
  const faults: string[] = []
  profile.on('weberror', (failure) => faults.push(String(failure.error())))
  profile.on('request', (request) => {
    if (!request.url().startsWith('http://127.0.0.1:')) faults.push(`Requested ${request.url()}`)
  })
  onTestFinished(async () => {
    await profile.close()
    expect(faults).toEqual([])
  })
  return profile
}

/** Waits until the text of `locator` contains `text`. */
export function shows(locator: Locator, text: string): Promise<void> {
  return expect.poll(async () => (await locator.allInnerTexts()).join(), patiently).toContain(text)
}

/** Holds back the matching requests of `method` until the returned function is called. */
export async function hold(profile: BrowserContext, method: string, url: string | RegExp) {
  let release: () => void
  const released = new Promise<void>((resolve) => (release = resolve))
  await profile.route(url, async (route) => {
    if (route.request().method() === method) await released
    await route.continue()
  })
  return () => release()
}
