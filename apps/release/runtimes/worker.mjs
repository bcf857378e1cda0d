import { smoke } from './smoke.mjs'

export default { test: smoke }
