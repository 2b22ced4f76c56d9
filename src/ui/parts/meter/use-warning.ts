import { homeEntries } from '../../../home/facts.ts'
import { farFromHome, serviceOf } from '../../../home/usage/metered.ts'
import type { MeterData } from '../../../meter/types.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { useFacts } from '../../context/home.tsx'
import { useWords } from '../../context/language/words.ts'

/** Why the months may not be this home's water or heat, if there is a reason. */
export function useWarningOf(data: MeterData): string | undefined {
  const { t, quantity, number } = useWords('meter')
  const facts = useFacts()
  if (data.notices.some(({ code }) => code === 'electricity')) return t('meter:notice.electricity')
  const far = farFromHome(data, facts)
  const isCold = data.notices.some(({ code }) => code === 'noHeatInWinter')
  if (!far) return isCold ? t('meter:notice.noHeatInWinter') : undefined
  const service = serviceOf(data)
  const unit = USAGE_UNITS[service]
  const { floorArea, people } = homeEntries(facts)
  return t(`meter:far.${service}`, {
    found: quantity(far.found, unit),
    usual: quantity(far.usual, unit),
    size: number(service === 'heat' ? floorArea : people),
  })
}
