import { expect, it, vi } from 'vitest'
import { attempt } from './attempt'

const failure = new Error('no')
const throwing = () => {
  throw failure
}

it('passes on what a callback throws, at once', () => {
  const onFailure = vi.fn()
  attempt(throwing, onFailure)
  expect(onFailure.mock.calls).toEqual([[failure]])
})

it('passes on what a callback rejects with', async () => {
  const heard = new Promise((resolve) => attempt(() => Promise.reject(failure), resolve))
  expect(await heard).toBe(failure)
})

it.each([undefined, null, 0, {}, Promise.resolve(1)])('takes %o for a success', async (result) => {
  const onFailure = vi.fn()
  attempt(() => result, onFailure)
  await result
  expect(onFailure).not.toHaveBeenCalled()
})

it('drops a failure by default', () => {
  expect(() => attempt(throwing)).not.toThrow()
})
