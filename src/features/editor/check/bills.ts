import type { Month } from '../../../common/month.ts'
import { ifPriced } from '../../../home/cost/job.ts'
import { typeBill } from '../../../home/cost/type-bill.ts'
import { prepare } from '../../../pricing/prepared.ts'
import type { Tariff } from '../../../pricing/tariff/types.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { isFixed } from '../../../pricing/work-line.ts'
import type { TypeBuilding } from '../../../tariffs/type-buildings.ts'
import { TYPICAL_TARIFFS } from '../../../tariffs/typical.ts'
import { typeConnection, typesFor } from '../type-bills.ts'
import type { Warning } from './warning.ts'

/**
 * Against the typical bill. A house's water cost 0.6 to 1.7 times the mean in 100 towns in 2025:
 * see docs/tariff-guide.md. Basic fees differ far more, but not as a month does from a year.
 */
const BILL = { least: 0.5, leastOfOneService: 0.2, most: 1.9 }
const BASIC_FEE = { least: 0.14, leastOfHouse: 0.25, most: 5.5 }
/** Ours: a house's connection fee, in euros. */
const CONNECTION = { least: 500, most: 20_000 }

function sumsOf(
  tariff: Tariff,
  type: TypeBuilding,
  from: Month,
): Record<'all' | 'fixed' | 'byUsage', number> | undefined {
  const bill = ifPriced(() => typeBill(tariff, type, from, { indexed: true }))
  const prepared = prepare(tariff)
  const isFixedLine = ({ id }: { id: string }): boolean =>
    tariff.charges?.some((charge) => charge.id === id && isFixed(charge, prepared)) ?? false
  const lines = bill?.months.flatMap((month) => month.lines) ?? []
  const fixed = lines.filter(isFixedLine)
  return (
    bill && {
      all: Number(bill.gross),
      fixed: fixed.reduce((total, { gross }) => total + Number(gross), 0),
      byUsage: (lines.length - fixed.length) / 12,
    }
  )
}

function billWarning(tariff: Tariff, type: TypeBuilding, from: Month): Warning | undefined {
  const typical = TYPICAL_TARIFFS[tariff.service]
  const own = sumsOf(tariff, type, from)
  const usual = sumsOf(typical, type, from)
  if (!own || !usual) return undefined
  const about = (code: Warning['code'], amount: number, against: number): Warning => ({
    code,
    path: 'charges',
    place: [],
    figures: {
      amount: Math.round(amount),
      usual: Number(against.toPrecision(2)),
      usage: type.usage,
    },
    units: { unit: USAGE_UNITS[tariff.service] },
  })
  const basic = own.fixed / usual.fixed
  const leastBasic = type.building === 'detached' ? BASIC_FEE.leastOfHouse : BASIC_FEE.least
  if (basic > BASIC_FEE.most) return about('basicHigh', own.fixed, usual.fixed)
  // One fee for all is small for a block, and no slip.
  if (basic > 0 && basic < leastBasic && type === typesFor(tariff)[0])
    return about('basicLow', own.fixed, usual.fixed)
  const least = own.byUsage < usual.byUsage ? BILL.leastOfOneService : BILL.least
  const isOdd = own.all < usual.all * least || own.all > usual.all * BILL.most
  return isOdd ? about('oddBill', own.all, usual.all) : undefined
}

/** The type buildings' bills against what Finnish utilities charge. The first odd one says enough. */
export function* billWarnings(tariff: Tariff, from: Month): Generator<Warning> {
  const types = typesFor(tariff)
  for (const type of types) {
    const warning = billWarning(tariff, type, from)
    if (!warning) continue
    yield warning
    break
  }
  const house = types.find(({ building }) => building === 'detached')
  const amount = Math.round(Number(house && typeConnection(tariff, house, from)))
  if (amount < CONNECTION.least || amount > CONNECTION.most)
    yield { code: 'oddConnection', path: 'connection', place: [], figures: { amount } }
}
