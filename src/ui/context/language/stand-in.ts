import { yearOf } from '../../../common/month.ts'
import type { Home } from '../../../home/home.ts'
import { contractOf } from '../../../home/records.ts'
import type { Line } from '../../../pricing/results.ts'
import type { Tariff } from '../../../pricing/tariff/types.ts'
import { isTypical } from '../../../tariffs/catalogue.ts'
import { fuelOfTariff } from '../../../tariffs/fuels.ts'
import { TOWN_HEAT } from '../../../tariffs/town-prices.ts'
import { isTownTariff } from '../../../tariffs/town-tariff.ts'
import { TOWNS } from '../../../tariffs/towns.ts'
import type { Words } from './words.ts'

interface StandIn {
  tariff: Tariff
  lines: readonly Line[]
  home: Home
  /** Set where the tariff is the only one on offer. */
  isOnly?: boolean
}

/** Names the seller and what stands in for its list: the town's own price, or the typical one. */
export function standInText(
  { tariff, lines, home, isOnly }: StandIn,
  { t, text }: Words,
): string | undefined {
  const { id, service } = tariff
  const quotes = lines.flatMap(({ prices }) => prices).filter(({ status }) => status === 'typical')
  if (fuelOfTariff(id) && quotes.length > 0)
    return t('heating.meanPrice', { fuel: text(tariff.name) })
  if (!isTypical(id) || quotes.length === 0) return undefined

  if (isTownTariff(tariff)) {
    const from = quotes.find(({ local }) => local)?.from
    if (!from) return t('prices.town.feeOnly')
    const hasTypicalFee = quotes.some(({ local }) => !local)
    const basis = hasTypicalFee ? 'waterTypicalFee' : service
    return t(`prices.town.${basis}`, { seller: text(tariff.name), year: yearOf(from) })
  }

  const { town } = home.facts
  if (isOnly || contractOf(home[service], home.facts).tariff === id || !TOWNS.has(town)) {
    return t(`prices.typicalChosen.${service}`)
  }
  if (service === 'water') return t('prices.typical.water')
  const seller = TOWN_HEAT.get(town)?.seller
  return seller ? t('prices.typical.heat', { seller }) : t('prices.typical.noSeller')
}
