// Preloaded into each shop of a soak, to answer any message with the bytes of heap that are live.
import { isMainThread } from 'node:worker_threads'

if (isMainThread) {
  process.on('message', () => {
    gc!()
    process.send!({ heapUsed: process.memoryUsage().heapUsed })
  })
}
