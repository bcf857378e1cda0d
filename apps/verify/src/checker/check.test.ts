import { expect, it } from 'vitest'
import { check } from './check'
import { exposure } from './exposure'
import { emptyHistory } from './history'

const terms = {
  ttl: 10_000,
  grace: 1000,
  refreshAhead: 0,
  busLatency: 50,
  staleness: 3000,
  deadline: 100,
  patience: 5000,
  slack: 0,
}
const load = (node, start, end, more) => ({
  node,
  key: 'k',
  op: 'cache-first',
  value: `v${node}`,
  calledAt: start,
  start,
  end,
  ok: true,
  ...more,
})
const write = (node, start, more) => ({
  node,
  op: 'delete',
  keys: ['k'],
  start,
  end: start + 1,
  confirmed: true,
  ...more,
})
const read = (start, more) => ({
  node: 0,
  op: 'cache-first',
  key: 'k',
  start,
  end: start + 1,
  outcome: 'value',
  result: 'v0',
  ...more,
})
const fault = (kind) => [{ kind, node: kind === 'failover' ? undefined : 0, start: 0, end: 9000 }]
const pause = (start, end) => ({ kind: 'paused', node: 0, start, end })

const quick = { loads: [load(0, 0, 10)], writes: [write(1, 20)] }
const slow = { loads: [load(0, 0, 100)], writes: [write(1, 20)] }

it.each([
  ['a copy within the bus latency', { ...quick, reads: [read(60)] }, []],
  ['a copy past the bus latency', { ...quick, reads: [read(80)] }, ['bounded-staleness']],
  [
    'a copy within 3 s on a deaf node',
    { ...quick, reads: [read(3000)], faults: fault('deaf') },
    [],
  ],
  [
    'a copy past 3 s on a deaf node',
    { ...quick, reads: [read(3100)], faults: fault('deaf') },
    ['bounded-staleness'],
  ],
  [
    'a copy after resubscription',
    { ...quick, reads: [read(40)], marks: [{ kind: 'relink', node: 0, at: 30 }] },
    ['bounded-staleness'],
  ],
  [
    "a copy after the node's own write",
    { ...quick, writes: [write(0, 20)], reads: [read(22)] },
    ['later-write-wins'],
  ],
  [
    'a copy after an unconfirmed write',
    { ...quick, writes: [write(1, 20, { confirmed: false })], reads: [read(900)] },
    [],
  ],
  [
    'a copy after a failover',
    { ...quick, reads: [read(4000)], faults: fault('failover') },
    ['bounded-staleness, failover'],
  ],
  [
    'an expired entry served as stale',
    { ...quick, writes: [write(1, 20, { op: 'expire' })], reads: [read(900, { stale: true })] },
    [],
  ],
  [
    'a deleted entry served as stale',
    { ...quick, reads: [read(900, { stale: true })] },
    ['bounded-staleness'],
  ],
  ['an entry past its ttl', { loads: quick.loads, reads: [read(10_011)] }, ['bounded-staleness']],
  [
    'an entry past its grace',
    { loads: quick.loads, reads: [read(11_011, { stale: true })] },
    ['bounded-staleness'],
  ],
  ['a caller who was waiting before the write', { ...slow, reads: [read(5, { end: 101 })] }, []],
  ['a caller who joined after the write', { ...slow, reads: [read(30)] }, ['later-write-wins']],
  [
    'the same on a node cut off from the tier',
    { ...slow, reads: [read(30)], marks: [{ kind: 'tier-error', node: 0, at: 0 }] },
    ['later-write-wins, outage'],
  ],
  [
    'an overtaken load kept by such a node',
    { ...slow, reads: [read(101)], marks: [{ kind: 'tier-error', node: 0, at: 0 }] },
    ['later-write-wins'],
  ],
  ['two loads at once', { loads: [load(0, 0, 100), load(1, 50, 60)] }, ['one-load']],
  ['a load of a fresh key', { loads: [load(0, 0, 10), load(1, 50, 60)] }, ['one-load']],
  ['two loads with a write between', { ...slow, loads: [load(0, 0, 100), load(1, 50, 60)] }, []],
  [
    'two loads in an outage',
    { loads: [load(0, 0, 100), load(1, 50, 60)], faults: fault('outage') },
    ['one-load, outage'],
  ],
  [
    'two loads, when the outage came after the first was stored and before the second was called',
    {
      loads: [load(0, 0, 10), load(1, 900, 910)],
      faults: [{ kind: 'outage', start: 200, end: 800 }],
    },
    ['one-load'],
  ],
  [
    'two loads, when the first was paused for longer than the deadline',
    { loads: [load(0, 0, 900), load(1, 700, 710)], faults: [pause(10, 800)] },
    ['one-load, outage'],
  ],
  [
    'the same with a brief pause',
    { loads: [load(0, 0, 900), load(1, 700, 710)], faults: [pause(10, 60)] },
    ['one-load'],
  ],
  [
    'a load of a key that the tier lost',
    { loads: [load(0, 0, 10), load(1, 50, 60)], faults: [{ kind: 'loss', start: 30, end: 30 }] },
    ['one-load, loss'],
  ],
  [
    'a load in place of one whose node was killed',
    { loads: [load(0, 0, undefined), load(1, 50, 60)], faults: fault('killed') },
    ['one-load, loss'],
  ],
  ['a copy that a pause kept', { ...quick, reads: [read(560)], faults: [pause(30, 530)] }, []],
  [
    'a copy for longer than the pause explains',
    { ...quick, reads: [read(580)], faults: [pause(30, 530)] },
    ['bounded-staleness'],
  ],
  [
    'a copy past 3 s, however long the pause',
    { ...quick, reads: [read(4001)], faults: [pause(30, 4000)] },
    ['bounded-staleness'],
  ],
  [
    'an old value on a node with no memory',
    { ...quick, terms: { ...terms, withoutMemory: [0] }, reads: [read(22)], faults: fault('deaf') },
    ['later-write-wins'],
  ],
  [
    'a copy after a write that came after the failover',
    { ...quick, reads: [read(4000)], faults: [{ kind: 'failover', start: 0, end: 15 }] },
    ['bounded-staleness'],
  ],
  ['a slow call', { writes: [write(0, 0, { end: 6000 })], faults: [pause(0, 500)] }, ['hang']],
  ['a paused call', { writes: [write(0, 0, { end: 6000 })], faults: [pause(0, 1500)] }, []],
  [
    'a load after one whose commit failed as its deadline passed',
    {
      terms: { ...terms, slack: 1 },
      loads: [load(0, 0, 10), load(1, 900, 910)],
      marks: [{ kind: 'tier-error', node: 0, at: 110.5 }],
    },
    ['one-load, outage'],
  ],
  ['a read that the cache failed', { reads: [read(0, { outcome: 'error' })] }, ['failing-cache']],
  [
    "another key's value",
    { loads: [load(0, 0, 10, { key: 'j' })], reads: [read(20)] },
    ['failing-cache'],
  ],
  [
    'a call that never ends',
    { reads: [read(0, { end: undefined, outcome: undefined })] },
    ['hang'],
  ],
  [
    'the same on a killed node',
    { writes: [write(0, 0, { end: undefined })], faults: fault('killed') },
    [],
  ],
  ['a leak', { leaks: ['a timer'] }, ['leak']],
])('judges %s', (_, records, expected) => {
  const findings = check({ ...emptyHistory(terms), ...records })
  expect(findings.map(({ rule, limit }) => (limit ? `${rule}, ${limit}` : rule))).toEqual(expected)
})

it('counts the calls that each allowance could apply to', () => {
  const history = {
    ...emptyHistory(terms),
    reads: [read(50), read(150), read(150, { position: 1 }), read(250), read(350), read(5000)],
    faults: [
      { kind: 'outage', node: 0, start: 100, end: 200 },
      { kind: 'loss', start: 4000, end: 4001 },
    ],
    marks: [{ kind: 'relink', node: 0, at: 300 }],
  }
  expect(exposure(history)).toEqual({ lateNotices: 2, outage: 1, loss: 1, failover: 0, none: 2 })
})
