import { createCache } from '@stowage/strategies'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { memoized, memoOf } from './index'

/** Node has no decorators yet, so these classes go through TypeScript's own transform. */
function compile(source, scope = {}, compilerOptions = {}) {
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { target: ts.ScriptTarget.ES2022, ...compilerOptions },
  })
  const given = { memoized, ...scope }
  return new Function(...Object.keys(given), `${outputText}; return Meter`)(...Object.values(given))
}

const Meter = compile(`class Meter {
  reads = 0
  static made = 0
  @memoized read(unit) { return ++this.reads + unit }
  @memoized({ key: (unit) => unit.toLowerCase() }) loose(unit) { return unit }
  @memoized() static serial() { return ++this.made }
  @memoized #secret() { return ++this.reads }
  reveal() { return this.#secret() }
}`)

it('gives each instance its own results and controls', () => {
  const [first, second] = [new Meter(), Object.assign(new Meter(), { reads: 10 })]
  expect([first.read('m'), second.read('m'), first.read('m')]).toEqual(['1m', '11m', '1m'])
  memoOf(first, first.read).delete('m')
  expect([first.read('m'), second.read('m')]).toEqual(['2m', '11m'])
  memoOf(second, second.read).clear()
  expect([memoOf(second, second.read).cache.size, first.read('m')]).toEqual([0, '2m'])
})

it('takes options, and works on static, private and overridden methods', () => {
  class Loud extends Meter {
    read(unit) {
      return super.read(unit) + '!'
    }
  }
  const meter = new Loud()
  expect([meter.loose('M'), meter.loose('m')]).toEqual(['M', 'M'])
  expect([Meter.serial(), Meter.serial(), meter.reveal(), meter.reveal()]).toEqual([1, 1, 1, 1])
  expect([meter.read('m'), meter.read('m')]).toEqual(['2m!', '2m!'])
})

it('shares results between instances through a named cache', async () => {
  const source = `class Meter { @memoized({ cache, name: 'read' }) async read() { return {} } }`
  const Shared = compile(source, { cache: createCache() })
  expect(await new Shared().read()).toBe(await new Shared().read())
})

it('keeps no instance alive', async () => {
  const meter = new WeakRef(new Meter())
  meter.deref().read('m')
  await new Promise(setImmediate)
  gc()
  expect(meter.deref()).toBeUndefined()
})

it('refuses misuse', () => {
  expect(() => compile('class Meter { @memoized get a() {} }')).toThrow('got "getter"')
  expect(() => compile('class Meter { @memoized({ tll: 1 }) a() {} }')).toThrow('unknown option')
  expect(() =>
    compile('class Meter { @memoized a() {} }', {}, { experimentalDecorators: true }),
  ).toThrow('without experimentalDecorators')
  expect(() => Meter.prototype.read.call(undefined)).toThrow('this must be an object')
  expect(() => memoOf({}, String)).toThrow('method must be @memoized')
})
