// The child process of a benchmark: it measures one contender on one load.

import type { Job } from './harness/run-suite'
import { loadSuites } from './harness/suite'

const job = JSON.parse(process.argv[2]!) as Job
const suites = await loadSuites(new URL('suites/', import.meta.url), job.file)
const value = await suites[job.index]!.measure(job)
if (value !== undefined && !Number.isFinite(value)) throw new Error(`The result was ${value}.`)
process.send!({ value }, () => process.exit())
