import { parseArgs } from 'node:util'
import { type Source, SOURCES } from './types.ts'
import { reasonOf, Unexpected } from './unexpected.ts'

export const USAGE = `Usage: npm run refresh -- [flags]

  --only <sources>              Some of index, heat and degree-days, with commas between
  --index <file|address>        Table 15b5 as JSON-stat2, or its PxWeb address
  --heat <file|address>         Finnish Energy's workbook, or a page that links to it
  --heat-year <year>            The statistics' year, if the workbook does not say
  --heat-vat <percent>          The VAT in its prices, if the workbook does not say
  --degree-days <file|address>  A year's CSV with the year in its name; repeat it for more years,
                                or write {year} in the name for every year that we lack

A source without a flag is fetched from its publisher.`

const FLAGS = {
  only: { type: 'string', multiple: true },
  index: { type: 'string' },
  heat: { type: 'string' },
  'heat-year': { type: 'string' },
  'heat-vat': { type: 'string' },
  'degree-days': { type: 'string', multiple: true },
  help: { type: 'boolean' },
} as const

type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values']
export type Options = Flags & { sources: Source[] }

function readFlags(args: string[]): Flags {
  try {
    return parseArgs({ args, options: FLAGS }).values
  } catch (error) {
    throw new Unexpected(`${reasonOf(error)}\n\n${USAGE}\n`)
  }
}

export function readOptions(args: string[]): Options {
  const flags = readFlags(args)
  const named: readonly string[] = flags.only?.flatMap((list) => list.split(',')) ?? SOURCES
  const unknown = named.find((name) => !SOURCES.some((source) => source === name))
  if (unknown !== undefined) {
    throw new Unexpected(`--only does not know "${unknown}". Choose from ${SOURCES.join(', ')}.`)
  }
  for (const source of SOURCES.filter((each) => !named.includes(each))) {
    const idle = Object.keys(flags).find((flag) => flag.startsWith(source))
    if (idle) {
      throw new Unexpected(`--only leaves out ${source}. Add it there, or drop --${idle}.`)
    }
  }
  return { ...flags, sources: SOURCES.filter((source) => named.includes(source)) }
}
