import { expect } from 'vitest'

/** `expect`, for something that a server or another process will bring about. */
export const eventually = (read) => expect.poll(read, { timeout: 40_000, interval: 10 })
