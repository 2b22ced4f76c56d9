import type { Service } from '../pricing/tariff/types.ts'
import { homeEntries, isCompany } from './facts.ts'
import type { Facts, HomeKind, UsualYear } from './home.ts'
import { guessUsage } from './usage/read-usage.ts'

export type UsageSlip =
  'meantKwh' | 'meantMwh' | 'meantLitres' | 'meantMonth' | 'meantThousands' | 'farAbove'

/** No month of a normal year reaches this share of it. */
const MONTH_SHARE = 0.2
/** Ours: not even a leak or a draughty house uses this many times the estimate. */
const FAR_ABOVE = 8

/** A total so far from the home's likely use that its unit or its period is probably wrong. */
export function likelySlip(
  facts: Facts,
  service: Service,
  { inKwh, byMonth, total: typed }: Pick<UsualYear, 'inKwh' | 'byMonth' | 'total'>,
  total: string,
): UsageSlip | undefined {
  const ratio = Number(total) / Number(guessUsage(facts, service)?.value)
  if (!ratio) return undefined
  if (service === 'water' && ratio > 200) return 'meantLitres'
  if (service === 'heat' && !inKwh && ratio > 100) return 'meantKwh'
  if (ratio > FAR_ABOVE) return 'farAbove'
  // 1.900 is a sound number in English, and nineteen hundred on many a bill.
  if (!byMonth && /^[1-9]\d{0,2}\.\d{3}$/.test(typed) && ratio < 0.01) return 'meantThousands'
  if (service === 'heat' && inKwh && ratio < 0.01) return 'meantMwh'
  return !byMonth && ratio < MONTH_SHARE ? 'meantMonth' : undefined
}

/** Whether a year's MWh, however they were worked out, are too far from the home's likely use. */
export function isOddHeat(facts: Facts, total: string): boolean {
  return !!likelySlip(facts, 'heat', { inKwh: false, byMonth: false, total: '' }, total)
}

export type AreaSlip = 'meantFlat' | 'meantBuilding' | 'meantPlot'

/** In m². Outside these, another kind of home or another area was more likely meant. */
const LIKELY_AREA: Record<HomeKind, { least?: number; most?: number }> = {
  detached: { most: 1000 },
  terraced: { least: 150 },
  flats: { least: 200 },
  flat: { most: 300 },
}

export function areaSlip(facts: Facts): AreaSlip | undefined {
  const { least = 0, most = Infinity } = LIKELY_AREA[facts.building]
  const area = Number(homeEntries(facts).floorArea)
  if (area > 0 && area < least) return 'meantFlat'
  if (area > most) return facts.building === 'flat' ? 'meantBuilding' : 'meantPlot'
  return undefined
}

/** In m² a person. One person may well have a large house, but hardly a whole block. */
const ROOM = { least: 8, mostInCompany: 300 }

export function peopleSlip(facts: Facts): 'crowded' | 'empty' | undefined {
  const { floorArea, people } = homeEntries(facts)
  const room = Number(floorArea) / Number(people)
  if (!(room > 0 && room < Infinity)) return undefined
  if (room < ROOM.least) return 'crowded'
  return isCompany(facts) && room > ROOM.mostInCompany ? 'empty' : undefined
}
