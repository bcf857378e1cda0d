import { Flights, systemClock } from '@stowage/core'
import { FORMAT, groupTokenName, randomId, type Token } from './items'
import { Snapshot } from './snapshot'

/** A token outlasts a load that takes this long. */
export const LONGEST_LOAD = 30 * 60_000

export const newToken = (until: number): Token => ({ v: FORMAT, id: randomId(), until })

/** Provides the tokens that entries are stamped with. */
export class Tokens {
  // Calls that miss the same token share one new one, or each would void the one before.
  readonly #minting = new Flights<string, Token>()

  /** The ids of tokens that `snapshot` has read, each made or prolonged so as to last `life`. */
  secure(snapshot: Snapshot, names: readonly string[], life: number): Promise<string[]> {
    const { expires } = snapshot.site.backend
    const needed = expires ? Math.max(life, LONGEST_LOAD) : LONGEST_LOAD
    const now = systemClock.now()
    return Promise.all(
      names.map(async (name) => {
        // Twice what is needed, so that it is seldom written again.
        const until = name === groupTokenName() ? Infinity : now + 2 * needed
        const token = snapshot.item(name) ?? (await this.#mint(snapshot, name, until))
        if (expires && token.until < now + needed) {
          await snapshot.write([[name, { ...token, until }]])
        }
        return token.id
      }),
    )
  }

  #mint({ site, call }: Snapshot, name: string, until: number): Promise<Token> {
    const mint = async (): Promise<Token> => {
      const latest = new Snapshot(site, call)
      await latest.fetch([name])
      const found = latest.item(name)
      if (found) return found
      const token = newToken(until)
      return (await latest.write([[name, token]], [name])) ? token : mint()
    }
    return (this.#minting.get(name) ?? this.#minting.run(name, mint, () => {})).join()
  }
}
