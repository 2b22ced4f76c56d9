import { Decimal } from '../../common/decimal.ts'
import type { Month } from '../../common/month.ts'
import { estimateTotal } from '../../pricing/estimate.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import type { Home } from '../home.ts'
import type { PricingContext } from './choose-tariff.ts'
import { demandOf } from './demand.ts'
import { ifPriced } from './job.ts'
import { resolveDemand } from './resolve-service.ts'
import { vatBasis } from './total.ts'

/** What so many m³ or MWh cost the home in a month, fixed fees aside. Unset if it has no price. */
export function costOfUsage(
  home: Home,
  service: Service,
  context: PricingContext,
  month: Month,
  quantity: string,
): Decimal | undefined {
  const task = resolveDemand(demandOf(home, service, context, month), context)?.task
  if (task?.kind !== 'ready') return undefined
  const { tariff, request } = task.job
  const at = (usage: string): string =>
    estimateTotal(tariff, { ...request, usage: [usage] })[vatBasis(home.withVat)]
  return ifPriced(() => Decimal.sub(at(quantity), at('0')))
}
