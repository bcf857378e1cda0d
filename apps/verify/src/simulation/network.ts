import {
  type Claim,
  type Lease,
  type SharedChange,
  type SharedConnection,
  type SharedListener,
  type SharedStore,
  StowageError,
} from '@stowage/core'
import { MemorySharedStore } from '@stowage/stores/testing'
import type { Weather } from './scenario'

export const DEADLINE = 250
/** How long a lease outlives a holder that has stopped renewing it. */
const LEASE_TIME = 1000
const POLL_INTERVAL = 200

/** Runs `act` after `delay`, which for 0 is at once: the tightest races need no timer. */
function after(delay: number, act: () => void): void {
  if (delay > 0) setTimeout(act, delay)
  else act()
}

/** A shared tier, and the weather on the way to it. */
export class Network {
  readonly tier = new MemorySharedStore()
  /** The leases that the tier has granted and that nobody has ended. */
  readonly leases = new Set<Lease>()
  /** While this is set, the tier's notices go nowhere. */
  muted = false
  readonly #weather: readonly Weather[]
  #turn = 0

  constructor(weather: readonly Weather[]) {
    this.#weather = weather
  }

  weather(): Weather {
    return this.#weather[this.#turn++ % this.#weather.length]!
  }

  /** Drops every entry and lease and tells no one, as a full or restarted server does. */
  evict(): void {
    const ignore = (): void => {}
    const janitor = this.tier.connect({
      change: ignore,
      link: ignore,
      breaker: ignore,
      error: ignore,
    })
    this.muted = true
    void janitor.clear()
    void janitor.close()
    this.muted = false
  }
}

/**
 * One node's way to the tier. It is as unkind as the `SharedStore` contract allows: reads, answers and
 * notices overtake each other, and only writes keep their order.
 */
export class Link implements SharedStore {
  readonly #network: Network
  readonly #held = new Set<Lease>()
  #listener!: SharedListener
  #deafness = 0
  #outages = 0
  #writesArriveAfter = 0

  constructor(network: Network) {
    this.#network = network
  }

  /** Loses notices, and with `outage` commands too, for `lasts` milliseconds. */
  disturb(outage: boolean, lasts: number, unnoticedFor: number): void {
    this.#deafness++
    if (outage) this.#outages++
    if (unnoticedFor < lasts) after(unnoticedFor, () => this.#listener.link(false))
    if (outage && LEASE_TIME < lasts)
      after(LEASE_TIME, () => this.#held.forEach((lease) => this.#end(lease)))
    after(lasts, () => {
      if (outage) this.#outages--
      this.#listener.link(false)
      if (--this.#deafness === 0) this.#listener.link(true)
    })
  }

  connect(listener: SharedListener): SharedConnection {
    this.#listener = listener
    const tier = this.#network.tier.connect({
      ...listener,
      change: (change) => this.#notify(change),
    })
    return {
      read: (keys) => this.#send(() => tier.read(keys)),
      claim: async (requests) => {
        const claim = async (): Promise<Claim[]> =>
          this.#note((await tier.claim(requests)) as Claim[])
        const abandon = (claims: Claim[]): void =>
          claims.forEach((each) => 'lease' in each && this.#abandon(each.lease))
        const claims = await this.#send(claim, { once: true, onUnheard: abandon })
        return claims.map((each, i) => this.#relay(each, requests[i]!.key))
      },
      set: (key, entry) =>
        this.#write({ type: 'set', key, tags: entry.tags }, () => tier.set(key, entry)),
      delete: (key) => this.#write({ type: 'delete', key }, () => tier.delete(key)),
      expire: (key, now, grace) =>
        this.#write({ type: 'expire', key }, () => tier.expire(key, now, grace)),
      deleteByTag: (tag) => this.#write({ type: 'tag', tag }, () => tier.deleteByTag(tag)),
      clear: () => this.#write({ type: 'clear' }, () => tier.clear()),
      close: () => tier.close(),
    }
  }

  #notify(change: SharedChange): void {
    if (this.#deafness || this.#network.muted) return
    const deliver = (): void => void (this.#deafness || this.#listener.change(change))
    const { delay, mishap } = this.#network.weather()
    after(delay, deliver)
    if (mishap === 'repeated') after(this.#network.weather().delay, deliver)
  }

  #write(change: SharedChange, run: () => Promise<void>): Promise<void> {
    return this.#send(run, { ordered: true, onUnheard: () => this.#notify(change) })
  }

  /** `onUnheard` gets the result of a command that ran but whose answer was lost. */
  #send<T>(
    run: () => Promise<T>,
    how: { ordered?: boolean; once?: boolean; onUnheard?: (result: T) => void } = {},
  ): Promise<T> {
    const { mishap, delay } = this.#network.weather()
    const back = this.#network.weather().delay
    const now = Date.now()
    const waits = how.ordered && this.#writesArriveAfter >= now
    const there = waits ? Math.max(delay, this.#writesArriveAfter - now, 1) : delay
    if (how.ordered && there) this.#writesArriveAfter = now + there

    return new Promise((resolve, reject) => {
      const fail = (): void => reject(new StowageError('UNAVAILABLE', 'The tier did not answer.'))
      const deadline = setTimeout(fail, DEADLINE)
      const arrive = async (): Promise<void> => {
        if (this.#outages || mishap === 'lost') return
        const running = run()
        if (mishap === 'repeated' && !how.once) void run()
        const result = await running
        after(back, () => {
          if (this.#outages || mishap === 'answer lost') return how.onUnheard?.(result)
          clearTimeout(deadline)
          resolve(result)
        })
      }
      after(there, () => void arrive())
    })
  }

  #note(claims: Claim[]): Claim[] {
    for (const claim of claims) {
      if (!('lease' in claim)) continue
      this.#held.add(claim.lease)
      this.#network.leases.add(claim.lease)
    }
    return claims
  }

  #end(lease: Lease): void {
    this.#held.delete(lease)
    this.#network.leases.delete(lease)
    void lease.release()
  }

  #abandon(lease: Lease): void {
    after(LEASE_TIME, () => this.#end(lease))
  }

  #relay(claim: Claim, key: string): Claim {
    if (claim.status === 'found') return claim
    if (claim.status === 'busy') {
      const retry = new Promise<void>((resolve) => {
        after(POLL_INTERVAL, resolve)
        void claim.retry.then(() => this.#deafness || after(this.#network.weather().delay, resolve))
      })
      return { status: 'busy', retry }
    }
    const { lease } = claim
    const finish = <T>(run: () => Promise<T>, onUnheard?: () => void): Promise<T> => {
      this.#abandon(lease)
      return this.#send(run, { onUnheard })
    }
    const commit: Lease['commit'] = (entry) =>
      finish(
        () => lease.commit(entry),
        () => this.#notify({ type: 'load', key, tags: entry?.tags ?? [] }),
      )
    const held = (): Promise<boolean> => this.#send(() => lease.held())
    return {
      status: 'granted',
      lease: { held, commit, release: () => finish(() => lease.release()) },
    }
  }
}
