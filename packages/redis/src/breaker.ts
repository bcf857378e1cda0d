import { performance } from 'node:perf_hooks'
import type { BreakerState } from '@stowage/core'
import type { Settings } from './options'

/** Stops calls from each waiting out the deadline while Redis is not answering. */
export class Breaker {
  state: BreakerState = 'closed'
  readonly #settings: Settings
  readonly #onChange: (state: BreakerState) => void
  #failures = 0
  #trialAt = 0

  constructor(settings: Settings, onChange: (state: BreakerState) => void) {
    this.#settings = settings
    this.#onChange = onChange
  }

  /** Whether a call may go ahead. One that does must end in `succeeded` or `failed`. */
  admit(): boolean {
    if (this.state === 'closed') return true
    if (this.state === 'half-open' || performance.now() < this.#trialAt) return false
    this.#enter('half-open')
    return true
  }

  succeeded(): void {
    this.#failures = 0
    this.#enter('closed')
  }

  failed(): void {
    if (++this.#failures < this.#settings.breakerThreshold || this.state === 'open') return
    this.#trialAt = performance.now() + this.#settings.breakerCooldown
    this.#enter('open')
  }

  #enter(state: BreakerState): void {
    if (state !== this.state) this.#onChange((this.state = state))
  }
}
