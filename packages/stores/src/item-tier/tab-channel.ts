import { type SharedChange, StowageError } from '@stowage/core'
import type { Channel, ChannelListener } from './item-tier'
import { FORMAT, isTexts } from './items'

/** Holds notices back until the writes that they tell of can be read. */
export interface Pacer {
  /** Called after a write. What it returns travels with the notice. */
  mark(): unknown
  /** Calls `deliver` once this tab can read all that was written before `mark`. */
  after(mark: unknown, deliver: () => void): void
  close(): void
}

/** The notice in a message from another tab, or `undefined` if it is not one. */
export function parseNotice(message: unknown): SharedChange | undefined {
  const { v, type, key, tag, tags } = (message ?? {}) as Record<string, unknown>
  if (v !== FORMAT) return undefined
  if (type === 'clear') return { type }
  if (type === 'tag') return typeof tag === 'string' ? { type, tag } : undefined
  if (typeof key !== 'string') return undefined
  if (type === 'delete' || type === 'expire') return { type, key }
  return (type === 'set' || type === 'load') && isTexts(tags) ? { type, key, tags } : undefined
}

/** Notices between the tabs and workers of an origin, or `undefined` where there can be none. */
export function openTabChannel(
  owner: string,
  name: string,
  listener: ChannelListener,
  openPacer?: () => Pacer,
): Channel | undefined {
  if (typeof BroadcastChannel !== 'function') return undefined
  let channel: BroadcastChannel
  try {
    channel = new BroadcastChannel(name)
  } catch (cause) {
    // A browser that blocks storage may refuse this too.
    const message = `${owner}: other tabs cannot be reached, so their writes will not be heard of.`
    return void listener.error(new StowageError('UNAVAILABLE', message, { cause }))
  }
  ;(channel as { unref?(): void }).unref?.()
  const pacer = openPacer?.()

  const gap = (): void => {
    listener.link(false)
    listener.link(true)
  }
  // It may be a write by a later release, so anything may have changed.
  const unreadable = (): void => {
    const message = `${owner}: a message from another tab is not in format ${FORMAT}.`
    listener.error(new StowageError('CORRUPT_ENTRY', message))
    gap()
  }
  // A page in the back-forward cache hears nothing.
  const onPageShow = (event: PageTransitionEvent): void => void (event.persisted && gap())

  channel.onmessageerror = unreadable
  channel.onmessage = ({ data }: MessageEvent<{ mark?: unknown }>) => {
    const change = parseNotice(data)
    if (!change) unreadable()
    else if (pacer) pacer.after(data.mark, () => listener.change(change))
    else listener.change(change)
  }
  globalThis.addEventListener?.('pageshow', onPageShow)

  return {
    post: (change) => channel.postMessage({ v: FORMAT, ...change, mark: pacer?.mark() }),
    close() {
      globalThis.removeEventListener?.('pageshow', onPageShow)
      pacer?.close()
      channel.close()
    },
  }
}
