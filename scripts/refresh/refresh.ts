import { writeDataFiles } from './data-files.ts'
import { updateDegreeDays } from './degree-days.ts'
import { updateHeatPrices } from './heat-prices.ts'
import { type Options, readOptions, USAGE } from './options.ts'
import { updatePriceIndex } from './price-index.ts'
import type { Context, Source, Update } from './types.ts'
import { Unexpected } from './unexpected.ts'

interface Step {
  title: string
  update: (options: Options, context: Context) => Promise<Update>
}

const STEPS: Record<Source, Step> = {
  index: { title: 'Price index', update: updatePriceIndex },
  heat: { title: 'Heat by town', update: updateHeatPrices },
  'degree-days': { title: 'Degree days', update: updateDegreeDays },
}

type TitledUpdate = Update & { title: string }

/** Goes on past a source that fails, so that one run names the fault in each. */
async function checkedUpdates(options: Options, context: Context): Promise<TitledUpdate[]> {
  const updates: TitledUpdate[] = []
  const faults: string[] = []
  for (const { title, update } of options.sources.map((source) => STEPS[source])) {
    try {
      updates.push({ title, ...(await update(options, context)) })
    } catch (error) {
      if (!(error instanceof Unexpected)) throw error
      faults.push(`${title}: ${error.message}`)
    }
  }
  if (faults.length > 0) throw new Unexpected(faults.join('\n'))
  return updates
}

function report(updates: readonly TitledUpdate[]): string {
  const changes = updates.flatMap(({ title, path, changes }) =>
    changes.length > 0
      ? [`${title}: wrote ${path}`, ...changes.map((change) => `  ${change}`)]
      : [`${title}: no change`],
  )
  // Last, so that a long list of towns does not scroll them away.
  const warnings = updates.flatMap((update) => update.warnings).map((text) => `CHECK ${text}`)
  return [...changes, ...(warnings.length > 0 ? ['', ...warnings] : [])].join('\n')
}

/** Reads and checks every source, then writes the files that changed. Returns what to print. */
export async function refresh(args: string[], context: Context): Promise<string> {
  const options = readOptions(args)
  if (options.help) return USAGE
  const updates = await checkedUpdates(options, context)
  const changed = updates.filter((update) => update.changes.length > 0)
  await writeDataFiles(context.root, changed)
  return report(updates)
}
