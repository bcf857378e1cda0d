import type { MiddlewareHandler } from 'hono'
import { HTTPException } from 'hono/http-exception'

const LOOPBACK = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/

/**
 * Refuses a write that a browser makes for another site. Browsers send `Origin` with every write,
 * and other clients need not. The host must be loopback, as a site can point its own name here.
 */
export const sameOriginWrites: MiddlewareHandler = (c, next) => {
  if (c.req.method === 'GET' || c.req.method === 'HEAD') return next()
  const { origin, host = '', 'sec-fetch-site': site = 'same-origin' } = c.req.header()
  const ownOrigin = origin === undefined || (origin === `http://${host}` && LOOPBACK.test(host))
  if (ownOrigin && site === 'same-origin') return next()
  throw new HTTPException(403, { message: 'The shop takes no writes from other sites.' })
}
