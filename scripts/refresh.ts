import { toMonth } from '../src/common/month.ts'
import { PUBLISHERS } from './refresh/publishers.ts'
import { refresh } from './refresh/refresh.ts'
import { Unexpected } from './refresh/unexpected.ts'

const today = new Date()

try {
  // The first three arguments are node, run.js and this script's name.
  const report = await refresh(process.argv.slice(3), {
    root: process.cwd(),
    typedIn: process.env.INIT_CWD ?? process.cwd(),
    now: toMonth(today.getFullYear(), today.getMonth() + 1),
    publishers: PUBLISHERS,
    timeoutMs: 60_000,
  })
  console.log(report)
} catch (error) {
  if (!(error instanceof Unexpected)) throw error
  console.error(`${error.message}\nNothing was written.`)
  process.exitCode = 1
}
