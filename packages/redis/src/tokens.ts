import type { Commands } from './commands'
import { ID_LENGTH, newId } from './ids'
import type { KeyNames } from './key-names'
import { KEEP_TOKEN } from './lua/upkeep-scripts'
import type { Settings } from './options'
import type { Stamped } from './record'

/** Tokens by the name of their key. A missing one is `''`, which matches no stamp. */
export type TokenTable = Map<string, string>

interface Request {
  lifetime: number
  readonly token: Promise<string>
}

export function tokenOf(reply: unknown): string {
  return Buffer.isBuffer(reply) ? reply.toString('latin1', 0, ID_LENGTH) : ''
}

/** The tokens among `replies`, which answer `names`, from the position `first` on. */
export function tableOf(
  names: readonly string[],
  replies: readonly unknown[],
  first = 0,
): TokenTable {
  const table: TokenTable = new Map()
  for (let i = first; i < names.length; i++) table.set(names[i]!, tokenOf(replies[i]))
  return table
}

export function isCurrent(stamps: string, names: readonly string[], table: TokenTable): boolean {
  return names.every(
    (name, i) => table.get(name) === stamps.slice(i * ID_LENGTH, (i + 1) * ID_LENGTH),
  )
}

/**
 * Each tag has a random token, and so has the prefix as a whole. An entry or a lease is stamped with
 * its tokens, and is valid while they stay the same. So deleting one key invalidates any number, and
 * losing one to eviction can only cause misses.
 */
export class Tokens {
  readonly #commands: Commands
  readonly #names: KeyNames
  readonly #settings: Settings
  /** Requests not yet sent, so that a batch asks for each token once. */
  readonly #gathered = new Map<string, Request>()

  constructor(settings: Settings, commands: Commands, names: KeyNames) {
    this.#settings = settings
    this.#commands = commands
    this.#names = names
  }

  /** Which of `records` are valid now. */
  async judge(records: readonly (Stamped | undefined)[]): Promise<boolean[]> {
    const needs = records.map((record) => (record ? this.#names.storedTokens(record.tags) : []))
    const names = [...new Set(needs.flat())]
    const table = tableOf(names, await this.#commands.getAll(names))
    return records.map((record, i) => !!record && isCurrent(record.stamps, needs[i]!, table))
  }

  /** The KEYS of a script. Outside a Cluster it handles the tokens itself, in the same step. */
  keys(entry: string, tokens: readonly string[]): string[] {
    return this.#commands.cluster ? [entry] : [entry, ...tokens]
  }

  /** On a Cluster, makes or extends the tokens and resolves to their stamps. Elsewhere `''`. */
  stamp(tokens: readonly string[], lifetime: number): Promise<string> | string {
    return this.#commands.cluster ? this.#keepAll(tokens, lifetime, true) : ''
  }

  /** On a Cluster, extends the tokens and resolves to whether they match. Elsewhere `true`. */
  confirm(tokens: readonly string[], stamps: string, lifetime: number): Promise<boolean> | true {
    if (!this.#commands.cluster) return true
    return this.#keepAll(tokens, lifetime, false).then((current) => current === stamps)
  }

  async #keepAll(names: readonly string[], lifetime: number, make: boolean): Promise<string> {
    // The record is written a step later, and its tokens must not end before it does.
    const needed = lifetime > 0 ? lifetime + this.#settings.timeout : lifetime
    return (await Promise.all(names.map((name) => this.#keep(name, needed, make)))).join('')
  }

  #keep(name: string, lifetime: number, make: boolean): Promise<string> {
    const label = `${Number(make)}${name}`
    const earlier = this.#gathered.get(label)
    if (earlier) {
      const endless = lifetime < 0 || earlier.lifetime < 0
      earlier.lifetime = endless ? -1 : Math.max(earlier.lifetime, lifetime)
      return earlier.token
    }
    const token = new Promise((resolve) => process.nextTick(resolve))
      .then(() => {
        this.#gathered.delete(label)
        return this.#commands.run(KEEP_TOKEN, [name], [request.lifetime, make ? newId() : ''])
      })
      .then(tokenOf)
    const request: Request = { lifetime, token }
    this.#gathered.set(label, request)
    return token
  }
}
