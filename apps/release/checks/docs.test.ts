import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { describe, expect, it } from 'vitest'
import { root } from '../scripts/packages.mjs'

const pages = execFileSync('git', ['ls-files', '*.md', ':!*.api.md'], {
  cwd: root,
  encoding: 'utf8',
})
  .trim()
  .split('\n')
  .map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }))

// Each sample is a module of this package, so it sees the built types as a user's code would.
const samples = new Map(
  pages.flatMap(({ path, text }) =>
    [...text.matchAll(/^```(tsx?)\n(.*?)^```$/gms)].map(({ 1: language, 2: code, index }) => {
      const line = text.slice(0, index).split('\n').length
      const file = join(root, 'apps/release', `${path.replaceAll('/', '.')}.${line}.${language}`)
      return [file, { path, line, code }]
    }),
  ),
)

const options = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  types: ['node'],
}
const host = ts.createCompilerHost(options)
const { readFile } = host
host.readFile = (file) => samples.get(file)?.code ?? readFile(file)
const program = ts.createProgram([...samples.keys()], options, host)

/** The ids that GitHub gives to a page's headings. */
function anchors(text) {
  const headings = [...text.matchAll(/^#+ (.*)$/gm)].map(([, title]) => title.toLowerCase())
  return headings.map((title) => title.replace(/[^\w -]/g, '').replaceAll(' ', '-'))
}

it('finds the samples', () => expect(samples.size).toBeGreaterThan(20))

describe.each(pages)('$path', ({ path, text }) => {
  it('has samples that type-check', () => {
    const own = [...samples].filter(([, sample]) => sample.path === path)
    const errors = own.flatMap(([file, { line }]) => {
      const source = program.getSourceFile(file)
      const found = [
        ...program.getSyntacticDiagnostics(source),
        ...program.getSemanticDiagnostics(source),
      ]
      return found.map(({ start, messageText }) => {
        const at = line + 1 + source.getLineAndCharacterOfPosition(start).line
        return `${path}:${at}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
      })
    })
    expect(errors).toEqual([])
  })

  it('links only to files and headings that exist', () => {
    const prose = text.replace(/^```.*?^```$/gms, '').replace(/`[^`\n]*`/g, '')
    const links = [...prose.matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, link]) => link)
    const broken = links.filter((link) => {
      const [target, anchor] = link.split('#')
      const file = target ? join(root, dirname(path), target) : join(root, path)
      return !existsSync(file) || (anchor && !anchors(readFileSync(file, 'utf8')).includes(anchor))
    })
    expect(broken).toEqual([])
  })
})
