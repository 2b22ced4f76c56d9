import { Decimal } from '../../common/decimal.ts'
import { readInputs } from '../../pricing/inputs.ts'
import { settle } from '../../pricing/money.ts'
import { prepare } from '../../pricing/prepared.ts'
import { adjustmentsOf } from '../../pricing/request.ts'
import { Scope } from '../../pricing/scope.ts'
import type { Curve, NumberInput } from '../../pricing/tariff/types.ts'
import { vatRate, withVat as addVat } from '../../pricing/vat.ts'
import { figureOf } from './fields.ts'
import { ifPriced } from './job.ts'
import type { Priced } from './cost.ts'
import { written } from './total.ts'

/** Works one of a tariff's formulas with the building's inputs, some of them changed. */
export function workOut(
  { tariff, request }: Priced,
  formula: string,
  changes: Record<string, string> = {},
): Decimal | undefined {
  const { from } = request
  const prepared = prepare(tariff)
  const adjustments = adjustmentsOf(request, prepared)
  return ifPriced(() => {
    const answers = readInputs(prepared, tariff, from, { ...request.inputs, ...changes })
    return settle(new Scope({ prepared, answers, adjustments }, from).number(formula).value)
  })
}

export interface Point {
  x: string
  y: string
}

export interface CurvePosition {
  curve: Curve
  input: NumberInput
  /** In rising order, the building's own point among them. */
  points: Point[]
  here: Point
}

/** Where the building stands on each of the tariff's curves. */
export function curvePositions(cost: Priced, withVat: boolean): CurvePosition[] {
  // A flat's place on a curve is its housing company's business.
  if (cost.isShare) return []
  const rate = withVat ? vatRate(cost.request.from) : '0'
  return (cost.tariff.curves ?? []).flatMap((curve) => {
    const field = cost.fields.find(({ id }) => id === curve.input)
    if (field?.input.type !== 'number') return []
    const { input } = field
    const pointAt = (x: string): Point[] => {
      const y = workOut(cost, curve.show, { [curve.input]: x })
      if (!y) return []
      if (!curve.unit?.startsWith('€')) return [{ x, y: y.toDecimalPlaces(4).toFixed() }]
      return [{ x, y: written(addVat(y, rate), cost.uncertainty.net.price.over > 0) }]
    }
    const [here] = pointAt(figureOf(field) ?? '')
    if (!here) return []
    const corners = curve.at.filter((x) => !new Decimal(x).eq(here.x)).flatMap(pointAt)
    const points = [...corners, here].sort((a, b) => Number(a.x) - Number(b.x))
    return [{ curve, input, points, here }]
  })
}
