/** The attribute `error.type`: one of few values, and never a message, which may hold a key. */
export function errorType(error: unknown): string {
  const { code, name } = (error ?? {}) as { code?: unknown; name?: unknown }
  if (typeof code === 'string' && /^[A-Z][A-Z\d_]{0,63}$/.test(code)) return code
  return typeof name === 'string' && /^\w{0,64}(Error|Exception)$/.test(name) ? name : '_OTHER'
}
