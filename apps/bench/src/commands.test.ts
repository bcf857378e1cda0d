import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'

const folder = mkdtempSync(join(tmpdir(), 'stowage-bench-'))
afterAll(() => rmSync(folder, { recursive: true }))

function run(command, args, input) {
  const script = join(import.meta.dirname, `../dist/${command}.js`)
  const env = { ...process.env, INIT_CWD: folder }
  return spawnSync(process.execPath, [script, ...args], { encoding: 'utf8', env, input })
}

describe('replay', () => {
  const log = 'a\nb\nc\n'.repeat(4)

  it("reads from the user's folder, prints a table and draws a chart", () => {
    writeFileSync(join(folder, 'a&b.log'), log)
    const { status, stdout } = run('replay', [
      'a&b.log',
      '--sizes',
      '3,2',
      '--policies',
      'lru,mru',
      '--svg',
      'out.svg',
    ])
    expect(status).toBe(0)
    expect(stdout.replace(/ +/g, ' ')).toContain(
      '| 2 | 0.00 | 41.67 | 41.67 |\n| 3 | 75.00 | 75.00 | 75.00 |',
    )
    const svg = readFileSync(join(folder, 'out.svg'), 'utf8')
    expect(svg).toContain('>a&#38;b.log: hit ratio<')
    expect(svg).not.toContain('NaN')
  })

  it('reads standard input', () => {
    expect(run('replay', ['-'], log).stdout).toContain('12 requests for 3 keys')
  })

  it.each([
    [[], 'Usage: npm run replay'],
    [['absent.log'], 'cannot read absent.log: ENOENT'],
    [['-', '--sizes', '1,0'], '--sizes must be positive integers'],
    [['-', '--policies', 'arc'], '--policies must be some of adaptive,'],
    [['-', '--svg', 'keys.log'], '--svg must be a file name that ends in .svg'],
  ])('refuses %j', (args, message) => {
    expect(run('replay', args)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    })
  })
})

describe('bench', () => {
  it('measures a row of a suite', () => {
    const { status, stdout } = run('bench', ['speed', '--quick', '--load', 'integers, 10,000'])
    expect(status).toBe(0)
    expect(stdout).toMatch(/\| integers, 10,000 keys +\| +[\d.]+ (\| +[\d.]+ \([\d.]+×\) ){3}\|/)
  })

  it('names the suites when given an unknown one', () => {
    expect(run('bench', ['sped'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/one of .*speed/),
    })
  })
})
