import { type Claim, type ClaimRequest, type Lease, startTimer } from '@stowage/core'
import type { Call } from './calls'
import { coded, failure, isRefusal } from './failures'
import { newId } from './ids'
import { type Holder, RedisLease, RENEWALS_PER_TTL, type Terms } from './lease'
import { CLAIM } from './lua/lease-scripts'
import { decodeEntry, type Heading, leaseHeading, type StoredEntry } from './record'
import type { Waiter } from './waiters'

/** One request on its way to an answer. */
interface Bid {
  readonly terms: Terms
  readonly force: boolean
  readonly waiter: Waiter
  /** The version and the lease id that do not stand in its way. */
  seen: string
  voided: string
  answer?: Claim | Error
}

const CLAIM_ID_LENGTH = 7

/** Claims leases for one connection, and keeps them alive. */
export class Claims {
  readonly #holder: Holder
  #stopRenewing: (() => void) | undefined
  #closed = false

  constructor(holder: Omit<Holder, 'leases'>) {
    this.#holder = { ...holder, leases: new Set() }
  }

  async claim(requests: readonly ClaimRequest[]): Promise<(Claim | Error)[]> {
    const outcomes = requests.map((request) => this.#prepare(request))
    const bids = outcomes.filter((bid): bid is Bid => !(bid instanceof Error))
    let sent = false
    try {
      if (bids.length) {
        await this.#holder.backend.calls.run((call) => ((sent = true), this.#contend(call, bids)))
      }
      if (this.#closed) throw failure('CLOSED', 'the connection closed during a claim')
    } catch (error) {
      for (const { terms, waiter } of bids) {
        waiter.cancel()
        if (sent) void new RedisLease(this.#holder, terms).withdraw()
      }
      throw error
    }
    for (const { answer, waiter } of bids) {
      if (answer instanceof Error || answer?.status !== 'busy') waiter.cancel()
      if (!(answer instanceof Error) && answer?.status === 'granted') this.#keep(answer.lease)
    }
    return outcomes.map((bid) => (bid instanceof Error ? bid : bid.answer!))
  }

  async close(): Promise<void> {
    this.#closed = true
    this.#stopRenewing?.()
    await Promise.all([...this.#holder.leases].map((lease) => lease.release()))
  }

  #prepare({ key, tags, seen = '', force }: ClaimRequest): Bid | Error {
    const { backend, waiters } = this.#holder
    try {
      const name = backend.names.entry(key)
      const id = newId().slice(0, CLAIM_ID_LENGTH)
      const terms = { id, key, tags, name, tokens: backend.names.tokens(tags), stamps: '' }
      return { terms, force, seen, voided: '', waiter: waiters.add(key) }
    } catch (error) {
      return error as Error
    }
  }

  /** Bids in rounds. Another is needed only where an entry or a lease in the way proved invalid. */
  async #contend(call: Call, all: readonly Bid[]): Promise<void> {
    for (let bids = all; bids.length && !call.settled; bids = bids.filter((bid) => !bid.answer)) {
      const obstacles = await Promise.all(bids.map((bid) => this.#bid(call, bid)))
      if (!obstacles.some(Boolean)) continue
      const valid = await this.#holder.backend.tokens.judge(obstacles)
      bids.forEach((bid, i) => {
        const obstacle = obstacles[i]
        if (!obstacle || !valid[i]) return
        if ('version' in obstacle) bid.answer = { status: 'found', entry: obstacle }
        else bid.answer = { status: 'busy', retry: bid.waiter.wait(obstacle.tags) }
      })
    }
  }

  /** Answers the bid, or notes what is in its way and returns that, if it can be read. */
  async #bid(call: Call, bid: Bid): Promise<StoredEntry | Heading | undefined> {
    const { commands, tokens, settings } = this.#holder.backend
    const { terms, force, seen, voided } = bid
    try {
      terms.stamps = await tokens.stamp(terms.tokens, settings.leaseTtl)
      if (call.settled) return undefined
      const lease = [terms.id, settings.leaseTtl, terms.stamps, JSON.stringify(terms.tags)]
      const args = [...lease, force ? 'force' : '', seen, voided]
      const [reply, id, record] = await commands.run(
        CLAIM,
        tokens.keys(terms.name, terms.tokens),
        args,
      )
      const status = reply.toString()
      if (status === 'found') {
        bid.seen = id!.toString()
        return this.#decode(record!)
      }
      if (status === 'busy') {
        bid.voided = id!.toString()
        return leaseHeading(record!)
      }
      terms.id = id!.toString()
      bid.answer = { status: 'granted', lease: new RedisLease(this.#holder, terms) }
    } catch (error) {
      if (!isRefusal(error)) throw error
      bid.answer = coded(error)
    }
    return undefined
  }

  #decode(record: Buffer): StoredEntry | undefined {
    try {
      return decodeEntry(record, this.#holder.backend.settings.serializer)
    } catch {
      // The read before this claim has reported it, and the load will replace it.
      return undefined
    }
  }

  #keep(lease: Lease): void {
    this.#holder.leases.add(lease as RedisLease)
    if (!this.#stopRenewing) this.#renewLater()
  }

  #renewLater(): void {
    const { leases, backend } = this.#holder
    this.#stopRenewing = startTimer(backend.settings.leaseTtl / RENEWALS_PER_TTL, () => {
      this.#stopRenewing = undefined
      if (leases.size) this.#renewLater()
      for (const lease of leases) void lease.renew()
    })
  }
}
