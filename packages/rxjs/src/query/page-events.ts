type PageEvent = 'focus' | 'online'
type Listener = (event: PageEvent) => void

// However many queries there are, the page has three listeners, and none once they have all gone.
const listeners = /* @__PURE__ */ new Set<Listener>()
let targets: [target: Partial<EventTarget> | undefined, type: string][] = []

function relay({ type }: Event): void {
  if (type !== 'online' && globalThis.document?.visibilityState === 'hidden') return
  for (const listener of [...listeners]) {
    if (listeners.has(listener)) listener(type === 'online' ? 'online' : 'focus')
  }
}

/** Calls `listener` until the returned function is called. On a server it is never called. */
export function onPageEvent(listener: Listener): () => void {
  if (listeners.add(listener).size === 1) {
    // A worker has no window, but hears of going online.
    const scope = globalThis.window ?? globalThis
    targets = [
      [globalThis.document, 'visibilitychange'],
      [scope, 'focus'],
      [scope, 'online'],
    ]
    for (const [target, type] of targets) target?.addEventListener?.(type, relay)
  }
  return () => {
    if (!listeners.delete(listener) || listeners.size) return
    for (const [target, type] of targets.splice(0)) target?.removeEventListener?.(type, relay)
  }
}
