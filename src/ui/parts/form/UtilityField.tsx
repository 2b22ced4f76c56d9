import type { ReactNode } from 'react'
import type { Chosen } from '../../../home/cost/choose-tariff.ts'
import { isFromBill, isTypical } from '../../../tariffs/catalogue.ts'
import { useWords } from '../../context/language/words.ts'
import { type Option, Pick } from '../../kit/controls.tsx'

interface Props {
  /** The tariff that prices the view. */
  inUse: string
  /** The one picked by hand, which shows at once while pricing follows. */
  picked?: string
  among: readonly Chosen[]
  /** Says of each whether it sells water or heat. */
  withService?: boolean
  /** The seller whose town's own price applies while nothing is picked. */
  townSeller?: string
  onPick(key: string): void
}

export function UtilityField({
  among,
  withService,
  townSeller,
  inUse,
  picked,
  onPick,
}: Props): ReactNode {
  const { t, text, language } = useWords()
  const value = among.some(({ key }) => key === picked) ? (picked ?? '') : inUse
  // Prices from a bill are typed over any list, so these two are shown only while in use.
  const offered = among.filter(({ key }) => !isFromBill(key) || key === value)
  if (offered.length < 2) return null
  const isStandIn = (key: string): number => Number(isTypical(key)) + 2 * Number(isFromBill(key))
  const options: Option[] = offered
    .map(
      ({ key, tariff }) =>
        [
          key,
          withService
            ? `${t(`services.${tariff.service}`)}: ${text(tariff.name)}`
            : text(tariff.name),
        ] as const,
    )
    .sort((a, b) => isStandIn(a[0]) - isStandIn(b[0]) || a[1].localeCompare(b[1], language))
  if (townSeller) options.unshift(['', t('prices.town.option', { seller: townSeller })])
  else if (value === '') options.unshift(['', t('form.choose')])
  return <Pick value={value} onPick={onPick} label={t('fields.utility')} options={options} />
}
