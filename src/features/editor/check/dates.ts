import { addMonths, type Month, monthsBetween, yearOf } from '../../../common/month.ts'
import type { Prepared } from '../../../pricing/prepared.ts'
import { vatRate } from '../../../pricing/vat.ts'
import { townOf } from '../../../tariffs/catalogue.ts'
import { PLACES } from '../../../tariffs/towns.ts'
import type { Warning } from './warning.ts'

/** No utility announces its prices further ahead than this, in months. */
const FURTHEST = 24

/** Each list's months and VAT rate, and the town. */
export function* dateWarnings({ tariff }: Prepared, today: Month): Generator<Warning> {
  for (const [index, { from, to, includesVat, source }] of (tariff.lists ?? []).entries()) {
    const at = (key: string): Omit<Warning, 'code'> => ({
      path: `lists[${index}].${key}`,
      place: [source.title],
      months: { from, to: to ?? from },
    })
    const named = (source.title.fi.match(/\b20\d\d\b/g) ?? []).map(Number)
    if (monthsBetween(today, from) > FURTHEST) yield { code: 'farFuture', ...at('from') }
    else if (named.length > 0 && named.every((year) => Math.abs(year - yearOf(from)) > 1))
      yield { code: 'otherYear', ...at('from') }
    else if (to && monthsBetween(today, to) > 5 * FURTHEST) yield { code: 'farEnd', ...at('to') }
    const rates = ['0', vatRate(from), vatRate(to ?? addMonths(from, 11))]
    if (!rates.includes(includesVat))
      yield {
        code: 'otherVat',
        ...at('includesVat'),
        figures: { given: includesVat, rate: vatRate(from) },
      }
  }
  if (tariff.town && !PLACES.has(tariff.town))
    yield { code: 'unknownTown', path: 'town', place: [], texts: { town: tariff.town } }
}

/** Prices that a list keeps in force, though they had run out before it began. */
export function* staleWarnings({ tariff, listings }: Prepared): Generator<Warning> {
  for (const [index, { from, unchanged = [] }] of (tariff.lists ?? []).entries()) {
    const ends = unchanged.flatMap((name) => {
      const { last = from } = listings.get(name)?.find(({ list }) => list.from < from) ?? {}
      const declared = Object.entries(tariff.prices ?? {}).find(
        ([each]) => each.split('.')[0] === name,
      )
      return monthsBetween(last, from) > 1 ? [{ last, label: declared?.[1].label }] : []
    })
    const [{ last, label } = {}] = ends.toSorted((one, other) => one.last.localeCompare(other.last))
    if (last)
      yield {
        code: 'stale',
        path: `lists[${index}].unchanged`,
        place: [label],
        figures: { all: ends.length },
        months: { last, from },
      }
  }
}

/** What is no slip, but worth knowing: prices that have run out, or that have yet to begin. */
export function* notes(prepared: Prepared, today: Month): Generator<Warning> {
  const { tariff, firstMonth } = prepared
  const aged = new Map<string, Warning>()
  for (const name of prepared.listings.keys()) {
    const isAnnounced = prepared.listings.get(name)?.some(({ list }) => list.from > today)
    const { status, last = today } = prepared.standing(name, today) ?? {}
    if (isAnnounced || (status !== 'forecast' && status !== 'carried')) continue
    const names = [aged.get(status + last)?.texts?.names ?? [], name].flat().join(', ')
    const code = status === 'forecast' ? 'onlyForecast' : 'ranOut'
    aged.set(status + last, { code, path: 'lists', place: [], months: { last }, texts: { names } })
  }
  yield* aged.values()
  if (today < firstMonth)
    yield { code: 'notYet', path: 'lists', place: [], months: { from: firstMonth } }
  if (tariff.service === 'heat' && tariff.charges && tariff.lists && !townOf(tariff))
    yield { code: 'noTown', path: 'town', place: [] }
}
