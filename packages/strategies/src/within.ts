import { startTimer } from '@stowage/core'

/** Whether `promise` settles, either way, within `delay` milliseconds. */
export function settlesWithin(promise: Promise<unknown>, delay: number): Promise<boolean> {
  return new Promise((resolve) => {
    const cancel = startTimer(delay, () => resolve(false), true)
    const settle = (): void => (cancel(), resolve(true))
    promise.then(settle, settle)
  })
}
