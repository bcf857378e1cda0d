export { type StreamInvalidationsOptions, streamInvalidations } from './stream-invalidations'
