import type { Cache, LoadOptions } from '@stowage/core'

/** What a recorder needs of a cache. A `Cache` has it all; another library has what it offers. */
export interface Subject {
  get(key: string): Promise<string | undefined>
  getOrLoad(
    key: string,
    loader: (key: string) => Promise<string>,
    options: LoadOptions<string>,
  ): Promise<string | undefined>
  set(key: string, value: string, options: { tags: string[] }): Promise<unknown>
  delete(key: string): Promise<unknown>
  clear(): Promise<unknown>
  getOrLoadMany?(
    keys: string[],
    loader: (keys: string[]) => Promise<Map<string, string>>,
    options: LoadOptions<string>,
  ): Promise<Map<string, string>>
  peek?(key: string): string | undefined
  expire?(key: string): Promise<unknown>
  deleteByTag?(tag: string): Promise<unknown>
  namespace?(name: string): Subject
  on?: Cache['on']
  stats?(): { inFlight: number }
}
