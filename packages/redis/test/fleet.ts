import { fork } from 'node:child_process'
import { once } from 'node:events'

/** Starts member.mjs. Each load that it begins goes into `loads`, to be finished by hand. */
export async function startMember(target, loads) {
  const child = fork(new URL('member.mjs', import.meta.url), [JSON.stringify(target)], {
    execArgv: [],
    serialization: 'advanced',
  })
  const calls = []
  const expectReply = () => new Promise((resolve, reject) => calls.push({ resolve, reject }))
  const member = {
    ask(action, ...args) {
      child.send({ id: calls.length, action, args })
      return expectReply()
    },
    signal: (name) => child.kill(name),
    async kill() {
      if (child.kill('SIGKILL')) await once(child, 'exit')
    },
  }
  child.on('message', ({ id, result, error, load, key }) => {
    if (load !== undefined)
      loads.push({ key, member, finish: (value) => child.send({ load, value }) })
    else if (error) calls[id].reject(error)
    else calls[id].resolve(result)
  })
  child.on('exit', () => calls.forEach(({ reject }) => reject(new Error('The member ended.'))))
  await expectReply()
  return member
}
