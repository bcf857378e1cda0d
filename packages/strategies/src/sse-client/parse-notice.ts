import type { Notice } from '../sse-server/notice'

/** The notice in an event's data, or `undefined` if it is not one. */
export function parseNotice(data: string): Notice | undefined {
  let fields: Record<string, unknown>
  try {
    fields = JSON.parse(data) ?? {}
  } catch {
    return undefined
  }
  const { type, key, tag, heartbeat } = fields
  switch (type) {
    case 'open':
      return typeof heartbeat === 'number' && heartbeat > 0 ? { type, heartbeat } : undefined
    case 'expire':
    case 'delete':
      return typeof key === 'string' || typeof key === 'number' ? { type, key } : undefined
    case 'tag':
      return typeof tag === 'string' ? { type, tag } : undefined
    case 'clear':
    case 'reset':
      return { type }
    default:
      return undefined
  }
}
