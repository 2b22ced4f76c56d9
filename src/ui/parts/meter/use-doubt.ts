import { farFromHome, serviceOf } from '../../../answers/metered.ts'
import type { MeterData } from '../../../meter/types.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { homeEntries } from '../../../scenario/home.ts'
import { useWords } from '../../context/language/words.ts'
import { useEntered } from '../../context/scenario-form.tsx'

/** Why the months may not be this home's water or heat, if there is a reason. */
export function useDoubtOf(data: MeterData): string | undefined {
  const { t, quantity, number } = useWords('meter')
  const home = useEntered((scenario) => scenario.home)
  if (data.notices.some(({ code }) => code === 'electricity')) return t('meter:notice.electricity')
  const far = farFromHome(data, home)
  const isCold = data.notices.some(({ code }) => code === 'noHeatInWinter')
  if (!far) return isCold ? t('meter:notice.noHeatInWinter') : undefined
  const service = serviceOf(data)
  const unit = USAGE_UNITS[service]
  const { floorArea, people } = homeEntries(home)
  return t(`meter:far.${service}`, {
    found: quantity(far.found, unit),
    usual: quantity(far.usual, unit),
    size: number(service === 'heat' ? floorArea : people),
  })
}
