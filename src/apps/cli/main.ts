#!/usr/bin/env node
import { readFileSync } from 'node:fs'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { toMonth } from '../../common/month.ts'
import { checkFile } from './check.ts'
import { DEFAULT_PORT, readPort, serve } from './serve.ts'
import { codeOf, CommandError, printable } from './terminal.ts'

const HELP = `Usage:
  taksa check FILE...      Check tariff files and run their worked examples
  taksa serve [--port N]   Serve the calculator on localhost (port ${DEFAULT_PORT}; 0 picks a free one)
  taksa --help
  taksa --version

Exit status: 0 if all is well, 1 if a file has a fault, 2 if the command could not be run.`

const SEE_HELP = 'See "taksa --help".'
const PACKAGE = join(import.meta.dirname, '../..')

const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  port: { type: 'string', short: 'p' },
} as const

async function checkCommand(files: string[]): Promise<void> {
  if (files.length === 0) throw new CommandError(`Name the tariff files to check. ${SEE_HELP}`)
  const now = new Date()
  for (const file of files) {
    const { sound, lines } = await checkFile(file, toMonth(now.getFullYear(), now.getMonth() + 1))
    if (!sound) process.exitCode = 1
    console.log(lines.join('\n'))
  }
}

async function serveCommand(port: string | undefined): Promise<void> {
  const server = await serve(join(PACKAGE, 'dist/site'), readPort(port))
  const address = server.address() as AddressInfo
  console.log(`Taksa is at http://localhost:${address.port}/ (Ctrl+C stops it)`)
}

function version(): string {
  const text = readFileSync(join(PACKAGE, 'package.json'), 'utf8')
  return (JSON.parse(text) as { version: string }).version
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true })
  const [command, ...rest] = positionals
  if (values.help || command === 'help') return console.log(HELP)
  if (values.version) return console.log(version())
  if (command === 'check') {
    if (values.port === undefined) return checkCommand(rest)
    throw new CommandError(`--port belongs to "serve". ${SEE_HELP}`)
  }
  if (command === 'serve') {
    if (rest.length === 0) return serveCommand(values.port)
    throw new CommandError(`"serve" takes only --port N, not "${rest[0]}". ${SEE_HELP}`)
  }
  const fault = command === undefined ? 'Give a command' : `"${command}" is not a command`
  throw new CommandError(`${fault}: use "check" or "serve". ${SEE_HELP}`)
}

try {
  await main()
} catch (error) {
  const badOption = codeOf(error).startsWith('ERR_PARSE_ARGS')
  if (!badOption && !(error instanceof CommandError)) throw error
  const { message } = error as Error
  // Node's own message goes on, past its first sentence, to advice that does not fit here.
  console.error(printable(badOption ? `${message.split(/\.\s/)[0]}. ${SEE_HELP}` : message))
  process.exitCode = 2
}
