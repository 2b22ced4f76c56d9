import type { InputIssue } from '../pricing/errors.ts'
import { checkNumber, isBlank } from '../pricing/input-checks.ts'
import type { Numeric } from '../pricing/request.ts'
import type { Building } from '../pricing/tariff/types.ts'
import { TOWNS } from '../tariffs/towns.ts'
import { HOME_BOUNDS } from './facts.ts'
import { type Facts, HOME_KINDS, newHome } from './home.ts'
import { type Decade, DECADES } from './usage/household.ts'

/** A home as the library's callers describe it. */
export interface FactsRequest {
  /** A key of `towns`. */
  town: string
  building: Building | 'flat'
  floorArea: Numeric
  /** The first year of the decade in which it was built, or 'unknown', which is the default. */
  decade?: Numeric
  people: Numeric
}

/** The oldest and the newest class are open-ended. */
function decadeOf(raw: unknown): Decade | undefined {
  if (isBlank(raw) || raw === 'unknown') return 'unknown'
  if (!/^[12]\d\d0$/.test(String(raw))) return undefined
  return DECADES.find((decade) => Number(decade) >= Number(raw)) ?? '2010'
}

/** The facts are of no use if any issue was added. */
export function requestedFacts(request: Partial<FactsRequest>, issues: InputIssue[]): Facts {
  function option<Value>(field: keyof FactsRequest, value: Value | undefined): Value {
    if (value === undefined) {
      issues.push({ field, code: isBlank(request[field]) ? 'missing' : 'notAnOption' })
    }
    return value as Value
  }
  function figure(field: 'floorArea' | 'people'): string {
    const { value = '', fault } = checkNumber(request[field], HOME_BOUNDS[field])
    if (fault) issues.push({ field, ...fault })
    return value
  }

  const { town = '' } = request
  return {
    ...newHome('', '').facts,
    town: option('town', TOWNS.has(town) ? town : undefined),
    building: option(
      'building',
      HOME_KINDS.find((kind) => kind === request.building),
    ),
    floorArea: figure('floorArea'),
    decade: option('decade', decadeOf(request.decade)),
    people: figure('people'),
  }
}
