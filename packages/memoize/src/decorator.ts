import { invalid } from '@stowage/core'
import { memoizeWith } from './memoize'
import type {
  Memoizable,
  MemoizeControls,
  Memoized,
  MemoizeOptions,
  SharedMemoizeOptions,
} from './options'
import { type Call, toSettings } from './settings'

const OWNER = 'memoize'

type Context = ClassMethodDecoratorContext<never>
type Memo = Memoized<Call, unknown>
type MethodDecorator<F> = <M extends F>(method: M, context: Context) => M

/** For each decorated method, the function from an instance to its memoized copy. */
const memosByMethod = /* @__PURE__ */ new WeakMap<object, (instance: unknown) => Memo>()

function decorate(method: unknown, context: Context, options?: object): Call {
  if (context?.kind !== 'method') {
    throw invalid(
      OWNER,
      'the member',
      'a method, without experimentalDecorators',
      (context as { kind?: string })?.kind,
    )
  }
  const settings = toSettings(options)
  const memos = new WeakMap<object, Memo>()
  const memoFor = (instance: unknown): Memo => {
    let memo = memos.get(instance as object)
    if (memo) return memo
    if (Object(instance) !== instance) throw invalid(OWNER, 'this', 'an object', instance)
    memos.set(instance as object, (memo = memoizeWith(method as Call, settings)))
    return memo
  }
  function decorated(this: unknown, ...args: unknown[]): unknown {
    return memoFor(this).apply(this, args)
  }
  memosByMethod.set(decorated, memoFor)
  return decorated
}

/**
 * Decorates a method, as `@memoized` or with the options of `memoize`. Each instance has its own results,
 * which go when it does. With a `cache` and a `name`, all instances share them.
 */
export function memoized<F extends Memoizable>(method: F, context: Context): F
export function memoized<F extends Memoizable = Memoizable>(
  options?: MemoizeOptions<F> | SharedMemoizeOptions<F>,
): MethodDecorator<F>
export function memoized(first?: object, context?: Context): unknown {
  if (context !== undefined) return decorate(first, context)
  return (method: unknown, context: Context) => decorate(method, context, first)
}

/** The `delete`, `clear` and `cache` of a `@memoized` method on one instance: `memoOf(this, this.find)`. */
export function memoOf<F extends Memoizable>(
  instance: object,
  method: F,
): MemoizeControls<F, unknown, void | Promise<void>> {
  const memo = memosByMethod.get(method)?.(instance)
  if (!memo) throw invalid('memoOf', 'method', '@memoized', method)
  return { ...memo, delete: memo.delete.bind(instance) }
}
