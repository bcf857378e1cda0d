export { type FollowInvalidationsOptions, followInvalidations } from './follow-invalidations'
