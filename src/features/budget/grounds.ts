import { yearOf } from '../../common/month.ts'
import { linesOf, type Priced } from '../../home/cost/cost.ts'
import { FLOOR_AREA } from '../../home/cost/fields.ts'
import { dwellingsOf } from '../../home/cost/shares.ts'
import { homeEntries, isCompany } from '../../home/facts.ts'
import { priceAge } from '../../home/prices/quotes.ts'
import { recordsUnder } from '../../home/prices/read-prices.ts'
import { hasFigures, isAt } from '../../home/records.ts'
import { usualYearOf } from '../../home/usage/usual-year.ts'
import { USAGE_UNITS } from '../../pricing/units.ts'
import { isTypical } from '../../tariffs/catalogue.ts'
import { fuelOfTariff } from '../../tariffs/fuels.ts'
import { guessText } from '../../ui/context/language/messages.ts'
import {
  entryText,
  figuresText,
  recordFigures,
  recordSpan,
} from '../../ui/context/language/record-texts.ts'
import { standInText } from '../../ui/context/language/stand-in.ts'
import type { Words } from '../../ui/context/language/words.ts'
import { answerText } from '../../ui/parts/form/answer-text.ts'
import type { SheetSource } from './sheet.ts'

function usageGrounds(
  { tariff: { service }, usage }: Priced,
  source: SheetSource,
  words: Words<'budget'>,
): string {
  const typed = usualYearOf(source.home[service], source.home.facts)
  const supply = source.budget.supplies.find((each) => each.service === service)
  const used = words.quantity(supply?.used ?? usage.total, USAGE_UNITS[service])
  const given = typed?.byMonth ? typed.months.filter(Boolean).length : 0
  if (!usage.normal) return words.t('budget:grounds.given', { used })
  if (!usage.guess)
    return words.t(
      usage.normal.isCorrected ? 'budget:grounds.corrected' : 'budget:grounds.measured',
      { used },
    )
  if (given > 0) return words.t('budget:grounds.partly', { used, given })
  return `${words.t('budget:grounds.guessed', { used })} ${guessText(usage.guess, words)}`
}

/** The user's prices and rises that reach the two years, each under its own dates. */
function enteredGrounds(
  { key, tariff, estimate }: Priced,
  { home, year }: SheetSource,
  words: Words<'budget'>,
): string[] {
  const { service } = tariff
  const records = recordsUnder(home[service].prices.filter(isAt(home.facts)), key)
    .filter((record) => record.type !== 'bill' && hasFigures(record) && yearOf(record.from) <= year)
    .sort((a, b) => a.from.localeCompare(b.from))
  // What is older than the last prices known by the year before has no say in either year.
  const base = records.findLastIndex(({ type, from }) => type === 'prices' && yearOf(from) < year)
  const isUsed = priceAge(linesOf(estimate)).hasOwn
  const reaching = records.filter(
    ({ to }, index) => yearOf(to) >= year - 1 || (isUsed && index >= base),
  )
  return reaching.map((record) => {
    const period = recordSpan(record, words)
    if (record.type === 'rise')
      return words.t('budget:grounds.rise', { period, rise: entryText(record.percent, '%', words) })
    if (record.source === 'pasted') return words.t('budget:grounds.pasted', { period })
    return words.t('budget:grounds.own', {
      period,
      prices: figuresText(recordFigures(service, record, tariff, words), words),
    })
  })
}

export function groundsOf(cost: Priced, source: SheetSource, words: Words<'budget'>): string {
  const { budget, home } = source
  const { t, text, quantity, month, period } = words
  const { tariff, fields, estimate } = cost
  const { newest, aged, bills } = priceAge(linesOf(estimate))
  const { meanPrice } = budget.supplies.find(({ service }) => service === tariff.service) ?? {}
  const prices = [
    standInText({ tariff, lines: linesOf(estimate), home }, words),
    !isTypical(cost.key) &&
      !fuelOfTariff(cost.key) &&
      newest &&
      t('budget:grounds.list', { utility: text(tariff.name), month: month(newest) }),
    estimate.notices.some(({ code }) => code === 'pastList') && t('prices.pastList'),
    ...bills.map(({ from, to }) => t('budget:grounds.bill', { period: period(from, to) })),
    ...enteredGrounds(cost, source, words),
  ]
  const inputs = fields
    .filter(
      (field) => !field.input.rare && field.name !== FLOOR_AREA && (field.bounds ?? !field.standIn),
    )
    .map(
      (field) =>
        `${text(field.input.label)} ${answerText(field, words)}${field.bounds ? ` (${t('budget:guessed')})` : ''}.`,
    )
  return [
    `${t(fuelOfTariff(tariff.id) ? 'pages.heat.name' : `services.${tariff.service}`)}:`,
    usageGrounds(cost, source, words),
    ...inputs,
    ...prices,
    aged && t(`budget:grounds.${aged}`),
    meanPrice &&
      !fuelOfTariff(cost.key) &&
      t('budget:grounds.meanPrice', {
        price: quantity(meanPrice, `€/${USAGE_UNITS[tariff.service]}`),
      }),
  ]
    .filter(Boolean)
    .join(' ')
}

export function buildingGrounds(
  { home: { facts }, town }: SheetSource,
  { t, quantity, number }: Words<'budget'>,
): string {
  const { count, guess } = dwellingsOf(facts)
  const area = quantity(homeEntries(facts).floorArea.replace(/^\?.*|^$/, '0'), 'm²')
  const dwellings =
    count && t('budget:grounds.dwellings', { count: Number(count), dwellings: number(count) })
  const told = [
    town,
    t(`buildings.${facts.building}`).toLowerCase(),
    facts.floorArea === null ? `${area} (${t('budget:example')})` : area,
    isCompany(facts) && dwellings && (guess ? `${dwellings} (${t('budget:guessed')})` : dwellings),
  ]
  return `${told.filter(Boolean).join(', ')}.`
}
