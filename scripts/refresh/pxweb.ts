import { z } from 'zod'
import type { Month } from '../../src/common/month.ts'
import type { Service } from '../../src/pricing/tariff/types.ts'
import { isAddress, loadText } from './load.ts'
import type { Context } from './types.ts'
import { parseJson, Unexpected } from './unexpected.ts'

/** With VAT, as published. A month without a figure is absent. */
export type MonthlyIndex = Record<Service, Map<Month, number>>

const COMMODITIES: Record<Service, string> = { water: '04411', heat: '04550' }
const INDEX_FIGURE = 'ip_khi'
const PX_MONTH = /^\d{4}M(0[1-9]|1[0-2])$/

const variableSchema = z.object({ code: z.string(), values: z.array(z.string()).min(1) })
type Variable = z.infer<typeof variableSchema>

const metadataSchema = z.object({ variables: z.array(variableSchema) })

/** JSON-stat gives a dimension's values either in order or with their positions. */
const valuesSchema = z.union([
  z.array(z.string()),
  z.record(z.string(), z.number()).transform((positions) =>
    Object.entries(positions)
      .sort((a, b) => a[1] - b[1])
      .map(([value]) => value),
  ),
])

const datasetSchema = z.object({
  id: z.array(z.string()),
  dimension: z.record(z.string(), z.object({ category: z.object({ index: valuesSchema }) })),
  value: z.array(z.number().nullable()),
})

const isTime = ({ values }: Variable): boolean =>
  values.length > 0 && values.every((value) => PX_MONTH.test(value))

const isCommodity = ({ values }: Variable): boolean =>
  Object.values(COMMODITIES).every((code) => values.includes(code))

function changedTable(fault: string): Unexpected {
  return new Unexpected(
    `The table ${fault}. Check that it is 15b5; if that has changed, mend scripts/refresh/pxweb.ts.`,
  )
}

/** Variables are known by their values, since Statistics Finland renames them. */
function timeVariable(variables: readonly Variable[]): Variable {
  const time = variables.find(isTime)
  if (!time) throw changedTable('has no variable of months such as 2026M08')
  if (!variables.some(isCommodity)) {
    throw changedTable(`lacks water (${COMMODITIES.water}) or heat (${COMMODITIES.heat})`)
  }
  return time
}

/** The one value that we want of a variable that is neither time nor commodity. */
function fixedValue({ code, values }: Variable): string {
  if (values.includes(INDEX_FIGURE)) return INDEX_FIGURE
  if (values.length === 1) return values[0] as string
  throw changedTable(`has a variable "${code}" without the index figure (${INDEX_FIGURE})`)
}

async function buildQuery(address: string, context: Context): Promise<object> {
  const { variables } = parseJson(
    await loadText(address, context),
    metadataSchema,
    (fault) => `${address} is not a PxWeb table (${fault}). Give a downloaded file with --index.`,
  )
  const time = timeVariable(variables)
  const query = variables.map((variable) => {
    const { code } = variable
    if (variable === time) return { code, selection: { filter: 'all', values: ['*'] } }
    const values = isCommodity(variable) ? Object.values(COMMODITIES) : [fixedValue(variable)]
    return { code, selection: { filter: 'item', values } }
  })
  return { query, response: { format: 'json-stat2' } }
}

function readDataset({ id, dimension, value }: z.infer<typeof datasetSchema>): MonthlyIndex {
  const variables = id.map((code) => ({ code, values: dimension[code]?.category.index ?? [] }))
  const time = timeVariable(variables)
  const cells = variables.reduce((count, { values }) => count * values.length, 1)
  if (value.length !== cells) throw changedTable(`has ${value.length} figures for ${cells} cells`)

  const series = (commodity: string): Map<Month, number> => {
    const figures = new Map<Month, number>()
    for (const month of time.values) {
      // The figures are one flat list, in which the last variable changes fastest.
      const position = variables.reduce((outer, variable) => {
        const wanted =
          variable === time ? month : isCommodity(variable) ? commodity : fixedValue(variable)
        return outer * variable.values.length + variable.values.indexOf(wanted)
      }, 0)
      const figure = value[position]
      if (typeof figure === 'number') figures.set(month.replace('M', '-'), figure)
    }
    return figures
  }
  return { water: series(COMMODITIES.water), heat: series(COMMODITIES.heat) }
}

export async function loadMonthlyIndex(location: string, context: Context): Promise<MonthlyIndex> {
  const query = isAddress(location) ? await buildQuery(location, context) : undefined
  const dataset = parseJson(
    await loadText(location, context, query),
    datasetSchema,
    (fault) => `${location} is not JSON-stat2 (${fault}). Download the table in that format.`,
  )
  return readDataset(dataset)
}
