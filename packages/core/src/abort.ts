type Reactions = Set<() => void>

// One listener per signal, however many wait on it: Node warns on the console past ten.
const reactionsBySignal = /* @__PURE__ */ new WeakMap<AbortSignal, Reactions>()

function react(this: AbortSignal): void {
  for (const reaction of reactionsBySignal.get(this) ?? []) reaction()
}

/**
 * Settles as `promise` does, unless `signal` aborts first: then it calls `onLeave` and rejects with
 * the signal's reason. It leaves no listener on the signal.
 */
export function abortable<T>(
  promise: Promise<T>,
  signal: AbortSignal,
  onLeave?: () => void,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const reactions: Reactions = reactionsBySignal.get(signal) ?? new Set()
    const detach = (): void => {
      if (reactions.delete(leave) && !reactions.size) signal.removeEventListener('abort', react)
    }
    const leave = (): void => {
      detach()
      reject(signal.reason)
      onLeave?.()
    }
    void promise.then(
      (value) => (detach(), resolve(value)),
      (error) => (detach(), reject(error)),
    )
    if (signal.aborted) return leave()
    reactionsBySignal.set(signal, reactions)
    if (reactions.add(leave).size === 1) signal.addEventListener('abort', react)
  })
}
