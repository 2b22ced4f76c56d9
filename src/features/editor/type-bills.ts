import { Decimal, sum } from '../../common/decimal.ts'
import { addMonths, type Month } from '../../common/month.ts'
import { connectionFee } from '../../pricing/connection-fee.ts'
import { prepare } from '../../pricing/prepared.ts'
import type { Service, Tariff } from '../../pricing/tariff/types.ts'
import { typeBuildingInputs } from '../../home/cost/fields.ts'
import { ifPriced } from '../../home/cost/job.ts'
import type { Answers } from '../../home/home.ts'
import { typeBill } from '../../home/cost/type-bill.ts'
import { suits } from '../../tariffs/catalogue.ts'
import { TYPE_BUILDINGS, type TypeBuilding } from '../../tariffs/type-buildings.ts'

const [HOUSE, BLOCK] = TYPE_BUILDINGS.water
/** Ours, as the water utilities have no type terrace: 28 people at 113 litres a day. */
const TERRACE: TypeBuilding = { building: 'terraced', usage: '1150', floorArea: '900' }
const WATER = [HOUSE, TERRACE, BLOCK]

const BUILDINGS: Record<Service, readonly TypeBuilding[]> = {
  water: WATER,
  heat: TYPE_BUILDINGS.heat.map((each, at) => ({ ...each, floorArea: WATER[at]?.floorArea })),
}

/** A house, a terrace and a block, as far as the list is sold to them. */
export function typesFor(tariff: Tariff): TypeBuilding[] {
  return BUILDINGS[tariff.service].filter(({ building }) => suits(tariff, building))
}

export function typeConnection(
  tariff: Tariff,
  type: TypeBuilding,
  month: Month,
): string | undefined {
  const { connection } = tariff
  const inputs = (): Answers => typeBuildingInputs(tariff, type, month, connection)
  return connection && ifPriced(() => connectionFee(tariff, { month, inputs: inputs() }).gross)
}

/** The first month of the newest prices, or `today` for a tariff that has no dated ones. */
export function newestStart(tariff: Tariff, today: Month): Month {
  const starts = (tariff.lists ?? []).map(({ from }) => from)
  return [...(starts.length > 0 ? starts : [today]), prepare(tariff).firstMonth]
    .sort()
    .at(-1) as Month
}

/** In euros with VAT. An amount is unset where the list gives none. */
export interface TypeBills {
  type: TypeBuilding
  /** The twelve months from the start of the newest prices, and the twelve before them. */
  year?: string
  yearBefore?: string
  /** In per cent. */
  change?: string
  /** What `year` is made of, and the lines that a visitor can tick on top of it. */
  lines: { id: string; gross: string; isOptional: boolean }[]
  connection?: string
}

export function typeBills(tariff: Tariff, from: Month): TypeBills[] {
  const ticks = Object.entries(tariff.inputs ?? {}).filter(([, { type }]) => type === 'boolean')
  const ticked = Object.fromEntries(ticks.map(([id]) => [id, true]))
  return typesFor(tariff).map((type) => {
    const [bill, before] = [from, addMonths(from, -12)].map((start) =>
      start < prepare(tariff).firstMonth
        ? undefined
        : ifPriced(() => typeBill(tariff, type, start)),
    )
    const usual = bill?.months.flatMap((month) => month.lines) ?? []
    const isUsual = (id: string): boolean => usual.some((line) => line.id === id)
    const fuller =
      ticks.length > 0 ? ifPriced(() => typeBill(tariff, type, from, { ticked })) : undefined
    const lines = [
      ...usual,
      ...(fuller?.months ?? []).flatMap((month) => month.lines.filter(({ id }) => !isUsual(id))),
    ]
    const isComparable = bill && before && Number(before.gross) > 0
    return {
      type,
      year: bill?.gross,
      yearBefore: before?.gross,
      change: isComparable
        ? Decimal.div(bill.gross, before.gross).minus(1).times(100).toFixed(1)
        : undefined,
      lines: [...new Set(lines.map(({ id }) => id))].map((id) => ({
        id,
        isOptional: !isUsual(id),
        gross: sum(lines.filter((line) => line.id === id).map(({ gross }) => gross)).toFixed(2),
      })),
      connection: typeConnection(tariff, type, from),
    }
  })
}
