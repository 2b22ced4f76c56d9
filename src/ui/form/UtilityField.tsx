import type { ReactNode } from 'react'
import type { Chosen } from '../../scenario/choose-tariff.ts'
import { STAND_INS } from '../../tariffs/catalogue.ts'
import { useWords } from '../language/words.ts'
import { ChoiceField } from './choices.tsx'

interface Props {
  name: string
  value: string
  among: readonly Chosen[]
}

export function UtilityField({ among, ...rest }: Props): ReactNode {
  const { t, text, language } = useWords()
  if (among.length < 2) return null
  const isStandIn = (key: string): number => Number(STAND_INS.includes(key))
  const options = among
    .map(({ key, tariff }) => [key, text(tariff.name)] as const)
    .sort((a, b) => isStandIn(a[0]) - isStandIn(b[0]) || a[1].localeCompare(b[1], language))
  return <ChoiceField {...rest} label={t('fields.utility')} options={options} />
}
