import type { Member } from './member'
import { hold, type Stage } from './stage'

type NodeFault = (member: Member, stage: Stage) => Promise<void>

/** Past a lease's life and the bound on staleness. */
const LONG = [3500, 4500] as const
/** Too short for a heartbeat to miss. */
const SHORT = [100, 1200] as const

const freeze =
  (range: readonly [number, number]): NodeFault =>
  (member, stage) =>
    stage.during('paused', member.node, () =>
      hold(
        range,
        () => member.signal('SIGSTOP'),
        () => member.signal('SIGCONT'),
      ),
    )

const disconnect =
  (how: 'cut' | 'blackHole', range: readonly [number, number]): NodeFault =>
  ({ node, proxies }, stage) =>
    stage.during('outage', node, () =>
      hold(
        range,
        () => proxies.forEach((proxy) => proxy[how]()),
        () => proxies.forEach((proxy) => proxy.restore()),
      ),
    )

/** Black-holes the subscriber or the other connections, and then cuts them, losing what they held. */
const lose =
  (what: 'notices' | 'replies', range: readonly [number, number]): NodeFault =>
  (member, stage) => {
    const notices = what === 'notices'
    const links = member.links.filter(({ subscriber }) => subscriber === notices)
    return stage.during(notices ? 'deaf' : 'outage', member.node, () =>
      hold(
        range,
        () => links.forEach((link) => link.blackHole('replies')),
        () => links.forEach((link) => link.cut()),
      ),
    )
  }

/** What can befall one process. */
export const NODE_FAULTS: Record<string, NodeFault> = {
  async 'process killed'(member, stage) {
    await stage.during('killed', member.node, () => member.kill())
    await member.start()
  },
  'process frozen briefly': freeze(SHORT),
  'process frozen': freeze(LONG),
  'links cut': disconnect('cut', SHORT),
  'links black-holed': disconnect('blackHole', LONG),
  'replies lost': lose('replies', SHORT),
  'notices lost briefly': lose('notices', SHORT),
  'notices lost': lose('notices', LONG),
}
