import { Decimal } from '../../common/decimal.ts'
import type { Bounds } from '../../pricing/input-checks.ts'
import { PRICE_BOUNDS } from '../../pricing/request.ts'
import type { Entry } from '../entry.ts'
import type { Questions } from '../home.ts'
import { type Problem, readNumber } from '../problems.ts'
import { type Way, WAY_IDS } from './ways.ts'

export type HeatingEntries = NonNullable<Questions['heating']>

export const OFFER_BOUNDS = {
  investment: PRICE_BOUNDS,
  factor: { min: '0.3', max: '8' },
  labour: PRICE_BOUNDS,
  upkeep: PRICE_BOUNDS,
}
export const TERM_BOUNDS = {
  years: { min: '1', max: '50' },
  interest: { min: '0', max: '20' },
  radiators: PRICE_BOUNDS,
  renewal: PRICE_BOUNDS,
}
export const USUAL_TERMS = { years: '20', interest: '3' }

export type Offer = Partial<Record<keyof typeof OFFER_BOUNDS, string>>

/** What the user has said of the ways and of the sum, as far as it is sound. */
export interface Terms {
  offers: Partial<Record<Way, Offer>>
  years: number
  /** 0.03 for 3 %. */
  rate: Decimal
  radiators?: string
  renewal?: string
  /** Quoted for the home's own town. */
  fee?: string
  claimants: number
}

export function readTerms(entries: HeatingEntries, town: string, problems: Problem[]): Terms {
  type Label = keyof Offer | keyof typeof TERM_BOUNDS | 'fee'
  const read = (
    path: string,
    label: Label,
    entry: Entry | undefined,
    bounds: Bounds,
  ): string | undefined =>
    entry
      ? readNumber(problems, { name: `heating.${path}`, label: `heating.${label}` }, entry, bounds)
      : undefined
  const term = (name: keyof typeof TERM_BOUNDS): string | undefined =>
    read(name, name, entries[name], TERM_BOUNDS[name])

  function offerFor(way: Way): Offer {
    const names = Object.keys(OFFER_BOUNDS) as (keyof Offer)[]
    const offer: Offer = Object.fromEntries(
      names.map((name) => [
        name,
        read(`offers.${way}.${name}`, name, entries.offers?.[way]?.[name], OFFER_BOUNDS[name]),
      ]),
    )
    const { labour, investment } = offer
    if (labour && investment && new Decimal(labour).gt(investment)) {
      const field = { name: `heating.offers.${way}.labour`, label: 'heating.labour' } as const
      problems.push({ ...field, code: 'tooLarge', min: '0', max: investment })
    }
    return offer
  }

  return {
    offers: Object.fromEntries(WAY_IDS.map((way) => [way, offerFor(way)])),
    years: Math.round(Number(term('years') ?? USUAL_TERMS.years)),
    rate: Decimal.div(term('interest') ?? USUAL_TERMS.interest, 100),
    radiators: term('radiators'),
    renewal: term('renewal'),
    fee: read(`fees.${town}`, 'fee', entries.fees?.[town], PRICE_BOUNDS),
    claimants: entries.hasSpouse ? 2 : 1,
  }
}
