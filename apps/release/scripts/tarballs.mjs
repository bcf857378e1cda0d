import { resolve } from 'node:path'
import { pack } from './pack.mjs'

const [destination, ...rest] = process.argv.slice(2)
if (!destination || rest.length) {
  console.error('Usage: npm run tarballs -- DIR')
  process.exit(2)
}
const tarballs = await pack(resolve(process.env.INIT_CWD ?? '.', destination))
console.log(Object.values(tarballs).join('\n'))
