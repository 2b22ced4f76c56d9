import { z } from 'zod'
import type { Decimal } from '../../src/common/decimal.ts'
import { yearOf } from '../../src/common/month.ts'
import { readDataFile } from './data-files.ts'
import { findWorkbook } from './find-workbook.ts'
import { basisOf } from './heat-basis.ts'
import { heatChanges } from './heat-changes.ts'
import { LEFT_OUT } from './heat-left-out.ts'
import { largestNetworks, type Network } from './heat-networks.ts'
import type { Options } from './options.ts'
import { LAYOUT_MEND } from './sheet.ts'
import type { Context, Update } from './types.ts'
import { Unexpected } from './unexpected.ts'

const PATH = 'src/tariffs/town-heat-prices.json'

/** In 2025 the means ran from 52 to 173 €/MWh, and the shares from 8 to 51 %. */
const PLAUSIBLE = {
  mean: { min: 30, max: 400, unit: '€/MWh' },
  fixedShare: { min: 1, max: 80, unit: '% fixed' },
}
const MIN_PART_OF_TOWNS = 0.8

const townSchema = z.object({
  seller: z.string(),
  mean: z.string().optional(),
  fixedShare: z.string().optional(),
})
const fileSchema = z.looseObject({
  url: z.string(),
  year: z.number(),
  includesVat: z.string(),
  towns: z.record(z.string(), townSchema),
})
export type TownPrice = z.infer<typeof townSchema>
export type HeatPrices = z.infer<typeof fileSchema>

function plausible(id: string, network: Network, key: keyof typeof PLAUSIBLE): Decimal | undefined {
  const figure = network[key]
  const { min, max, unit } = PLAUSIBLE[key]
  // A seller may have no fixed fee at all.
  if (!figure || (key === 'fixedShare' && figure.isZero())) return figure
  if (figure.gte(min) && figure.lte(max)) return figure
  throw new Unexpected(
    `Row ${network.row} of Taul6 gives ${id} ${figure} ${unit}, outside ${min} to ${max}. ` +
      `If it is a misprint, add the town to scripts/refresh/heat-left-out.ts. ${LAYOUT_MEND}`,
  )
}

function townPrice(id: string, network: Network, year: number): TownPrice {
  const { seller } = network
  if (LEFT_OUT.some((each) => each.town === id && each.year === year)) return { seller }
  const mean = plausible(id, network, 'mean')
  if (!mean) return { seller }
  const fixedShare = plausible(id, network, 'fixedShare')
  return { seller, mean: mean.toFixed(2), fixedShare: fixedShare?.toFixed(1) }
}

function checkCounts(ours: HeatPrices, theirs: HeatPrices): void {
  const names = { seller: 'a seller', mean: 'a price', fixedShare: 'a fixed share' }
  for (const key of ['seller', 'mean', 'fixedShare'] as const) {
    const count = ({ towns }: HeatPrices): number =>
      Object.values(towns).filter((town) => town[key]).length
    if (count(theirs) < count(ours) * MIN_PART_OF_TOWNS) {
      throw new Unexpected(
        `The workbook has ${names[key]} for ${count(theirs)} towns, where we have ${count(ours)}. ` +
          `Check that it is whole. ${LAYOUT_MEND}`,
      )
    }
  }
}

export async function updateHeatPrices(options: Options, context: Context): Promise<Update> {
  const ours = await readDataFile(context.root, PATH, fileSchema)
  const workbook = await findWorkbook(options.heat ?? context.publishers.heat, context)
  const networks = largestNetworks(workbook)
  const { year, includesVat } = basisOf(workbook, options)
  if (year < ours.year) {
    throw new Unexpected(`The workbook is for ${year}, but we have ${ours.year}. Get the newest.`)
  }
  if (year >= yearOf(context.now)) {
    throw new Unexpected(`The workbook is for ${year}, which has not ended. Check the year.`)
  }
  const towns = [...networks]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([id, network]): [string, TownPrice] => [id, townPrice(id, network, year)])
  const data = { ...ours, year, includesVat, towns: Object.fromEntries(towns) }
  checkCounts(ours, data)
  return { path: PATH, data, ...heatChanges(ours, data) }
}
