import { describe, expect, it } from 'vitest'
import { MemorySharedStore } from './memory-shared-store'
import { sharedStoreConformance } from './shared-store-conformance'

describe('MemorySharedStore', () => {
  for (const rule of sharedStoreConformance(() => new MemorySharedStore())) it(rule.name, rule.run)
})

describe('sharedStoreConformance', () => {
  it('fails a store whose tag deletes do nothing', async () => {
    const rules = sharedStoreConformance(() => {
      const store = new MemorySharedStore()
      return {
        connect: (listener) => ({ ...store.connect(listener), deleteByTag: async () => {} }),
      }
    })
    const rule = rules.find(({ name }) => name === 'voids a lease on deleteByTag')
    await expect(rule.run()).rejects.toThrow('Expected held() to be false, got true.')
  })
})
