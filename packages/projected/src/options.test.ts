import { expect, it } from 'vitest'
import { ProjectedLazyMap, ProjectedMap, ProjectedValue } from './index'

const valid = { key: (item) => item, values: () => [] }

it.each([
  [ProjectedValue, undefined, 'ProjectedValue: options must be an object, got undefined.'],
  [ProjectedValue, { value: 7 }, 'ProjectedValue: value must be a function, got 7.'],
  [ProjectedMap, { values: valid.values }, 'ProjectedMap: key must be a function'],
  [ProjectedMap, { ...valid, delay: 1 }, 'unknown option delay'],
  [ProjectedMap, { ...valid, protection: 'seal' }, `'freeze' or 'none', got "seal"`],
  [ProjectedMap, { ...valid, cache: new WeakMap() }, 'cache must be a boolean, a Cache, or have'],
  [ProjectedLazyMap, { ...valid, cache: null }, 'cache must be'],
  [ProjectedLazyMap, { ...valid, delay: -1 }, 'delay must be a finite number, 0 or more, got -1.'],
  [ProjectedLazyMap, { ...valid, delay: Infinity }, 'delay must be'],
  [ProjectedLazyMap, { ...valid, maxChunkSize: 0 }, 'maxChunkSize must be a positive integer'],
  [ProjectedLazyMap, { ...valid, maxChunkSize: '9' }, 'got "9" (a string)'],
])('refuses bad options by name (%#)', (Class, options, message) => {
  expect(() => new Class(options)).toThrow(
    expect.objectContaining({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining(message),
    }),
  )
})

it.each([ProjectedMap, ProjectedLazyMap])('refuses keys that are not an array (%#)', (Class) => {
  expect(() => new Class(valid).getByKeys('ab')).toThrow('keys must be an array, got "ab"')
})
