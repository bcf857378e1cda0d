// Turns what a request says into checked values, or throws a 4xx that names the rule.

import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import * as v from 'valibot'
import { CATEGORIES, type ProductChanges } from '../contract'

export const MAX_BODY_BYTES = 16 * 1024

const EDITABLE = 'name, description, category, price and stock'

function badRequest(message: string): HTTPException {
  return new HTTPException(400, { message })
}

/** Quotes a value in an error, cut short if it is long. */
export function quote(value: unknown): string {
  if (typeof value === 'object' && value) return Array.isArray(value) ? 'an array' : 'an object'
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value)
  return text.length > 60 ? `${text.slice(0, 60)}…` : text
}

/** A string of `min` to `max` characters that SQLite can store: no NUL, no half of a pair. */
function text(min: number, max: number): v.GenericSchema<string> {
  const rule = `text of ${min ? `${min} to` : 'at most'} ${max} characters`
  return v.pipe(
    v.string(rule),
    v.check((value) => value.trim().length >= min && [...value].length <= max, rule),
    v.regex(/^(?:[\t\n\r]|[^\p{Cc}\p{Cs}])*$/u, 'well-formed text without control characters'),
  )
}

export function wholeNumber(min: number, max: number): v.GenericSchema<number> {
  const rule = `a whole number from ${min} to ${max}`
  return v.pipe(v.number(rule), v.integer(rule), v.minValue(min, rule), v.maxValue(max, rule))
}

export function oneOf<T extends string>(values: readonly T[]): v.GenericSchema<T> {
  return v.picklist(values, `one of ${values.join(', ')}`)
}

const PRICE = 'a number from 0.01 to 1000000'
const ignored = v.optional(v.unknown())
const productBody = v.strictObject({
  name: v.optional(text(1, 120)),
  description: v.optional(text(0, 2000)),
  category: v.optional(oneOf(CATEGORIES)),
  price: v.optional(v.pipe(v.number(PRICE), v.minValue(0.01, PRICE), v.maxValue(1e6, PRICE))),
  stock: v.optional(wholeNumber(0, 1e6)),
  // The rest of a product, so that what GET gave can be changed and sent back.
  id: ignored,
  kind: ignored,
  sold: ignored,
  rating: ignored,
  rank: ignored,
  version: ignored,
  warning: ignored,
})

/** Checks `value`, which the error calls `name`. The messages in `schema` are its rules. */
export function check<T>(name: string, schema: v.GenericSchema<unknown, T>, value: unknown): T {
  const result = v.safeParse(schema, value, { abortEarly: true })
  if (result.success) return result.output
  const [issue] = result.issues
  const field = v.getDotPath(issue) ?? name
  if (issue.type !== 'strict_object') {
    throw badRequest(`${field} must be ${issue.message}, got ${quote(issue.input)}.`)
  }
  throw badRequest(
    issue.expected === 'never' ? `Unknown field ${quote(field)}.` : `${field} is required.`,
  )
}

/** Reads a JSON object whatever the Content-Type, which `curl -d` gets wrong. Empty is `{}`. */
export async function readBody<T>(c: Context, schema: v.GenericSchema<unknown, T>): Promise<T> {
  let body: unknown
  try {
    const source = new TextDecoder('utf-8', { fatal: true }).decode(await c.req.arrayBuffer())
    body = JSON.parse(source || '{}')
  } catch (error) {
    throw badRequest(`The body must be JSON in UTF-8: ${(error as Error).message}`)
  }
  if (typeof body !== 'object' || !body || Array.isArray(body)) {
    throw badRequest(`The body must be a JSON object, got ${quote(body)}.`)
  }
  return check('The body', schema, body)
}

export function readId(id: string): number {
  if (/^[1-9]\d{0,14}$/.test(id)) return Number(id)
  throw badRequest(`id must be a whole number from 1, of at most 15 digits, got ${quote(id)}.`)
}

/** Reads the edit of product `id`: the fields to change, or the whole product. */
export async function readChanges(c: Context, id: number): Promise<ProductChanges> {
  const body = await readBody(c, productBody)
  if (body.id !== undefined && body.id !== id) {
    throw badRequest(`id must be ${id}, as in the path, got ${quote(body.id)}.`)
  }
  const { name, description, category, price, stock } = body
  const changes = { name, description, category, price, stock }
  if (Object.values(changes).some((value) => value !== undefined)) return changes
  throw badRequest(`The body must have at least one of ${EDITABLE}.`)
}
