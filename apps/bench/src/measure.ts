// The child process of a benchmark: it measures one contender on one load.

import type { Job } from './harness/run-suite'
import { loadSuites } from './harness/suite'
import { finish, nextTurn } from './harness/turns'

const job = JSON.parse(process.argv[2]!) as Job
const suites = await loadSuites(new URL('suites/', import.meta.url), job.file)
await nextTurn()
const value = await suites[job.index]!.measure(job)
if (value !== undefined && !Number.isFinite(value)) throw new Error(`The result was ${value}.`)
finish(value)
