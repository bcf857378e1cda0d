import { expect, it, vi } from 'vitest'
import { maybeCatch, maybeThen } from './index'

it('maybeThen stays synchronous for a value and waits for a promise', async () => {
  expect(maybeThen(2, (n) => n + 1)).toBe(3)
  await expect(maybeThen(Promise.resolve(2), (n) => n + 1)).resolves.toBe(3)
  await expect(maybeThen(Promise.reject(new Error('no')), (n) => n)).rejects.toThrow('no')
})

it('maybeCatch passes a value on and recovers from a rejection', async () => {
  const recover = vi.fn((error) => error.message)
  expect(maybeCatch(2, recover)).toBe(2)
  await expect(maybeCatch(Promise.resolve(2), recover)).resolves.toBe(2)
  expect(recover).not.toHaveBeenCalled()
  await expect(maybeCatch(Promise.reject(new Error('no')), recover)).resolves.toBe('no')
})
