import { addMonths, calendarMonth, type Month, yearOf } from '../../../common/month.ts'
import { type Entry, isFigure, writeEntry } from '../../../home/entry.ts'
import { WAYS } from '../../../home/heating/ways.ts'
import type {
  BillRecord,
  BoughtYear,
  Home,
  HomeRecord,
  TariffRecord,
  UsualYear,
} from '../../../home/home.ts'
import { isUsageRecord, type Place } from '../../../home/records.ts'
import { LINE_NAMES, monthsOfKey, priceNameOf, USAGE_LINES } from '../../../pricing/dated-prices.ts'
import type { Service, Tariff } from '../../../pricing/tariff/types.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { FUEL_TARIFFS, FUELS } from '../../../tariffs/fuels.ts'
import { townName } from './messages.ts'
import { seasonName } from './quote-name.ts'
import type { Words } from './words.ts'

/** One of a record's figures. */
export interface RecordFigure {
  /** Where it lies in the record. */
  path: string[]
  label: string
  unit: string
  value: Entry
}

function spanText({ from, to }: { from: Month; to: Month }, { period }: Words): string {
  const isWholeYears = calendarMonth(from) === 1 && calendarMonth(to) === 12
  return isWholeYears ? [...new Set([from, to].map(yearOf))].join('–') : period(from, to)
}

export function recordSpan(
  record: Exclude<HomeRecord, UsualYear | BoughtYear>,
  words: Words,
): string {
  if (record.type === 'reading') return words.date(record.date)
  if (record.type === 'power') return words.period(record.from, addMonths(record.from, 11))
  if (record.type === 'period' || record.type === 'noLeak') {
    return `${words.date(record.from)} – ${words.date(record.to)}`
  }
  if (record.type !== 'months') return spanText(record, words)
  return spanText({ from: record.from, to: addMonths(record.from, record.usage.length - 1) }, words)
}

export function typedUnit(service: Service, { inKwh }: UsualYear): string {
  return inKwh ? 'kWh' : USAGE_UNITS[service]
}

/** As it was typed, if it is a mistake. */
export function entryText(entry: Entry, unit: string, { quantity, language }: Words): string {
  return isFigure(entry) ? quantity(entry, unit) : writeEntry(entry, language)
}

/** What a record is of, in a few words. */
export function recordName(service: Service, record: HomeRecord, words: Words): string {
  const { t } = words
  const use = t(`usage.of.${service}`)
  if (record.type === 'bought') return t(`labels.bought.${WAYS[record.way].fuel}`)
  if (record.type === 'year') {
    if (record.byMonth || !record.total) return t('record.usualMonths', { use })
    return t('record.usualYear', {
      use,
      total: entryText(record.total, typedUnit(service, record), words),
    })
  }
  if (record.type === 'reading' || record.type === 'power' || record.type === 'noLeak') {
    const kind = record.type === 'reading' && record.isNewMeter ? 'newMeter' : record.type
    return `${t(`record.${kind}`)}, ${recordSpan(record, words)}`
  }
  const isConnection = record.type === 'prices' && record.isConnection
  const prices = t(isConnection ? 'record.connection' : `record.prices.${service}`)
  const subject =
    record.type === 'rise' ? t(`labels.rise.${service}`) : isUsageRecord(record) ? use : prices
  return `${subject}, ${recordSpan(record, words)}`
}

function tariffFigures(
  record: TariffRecord,
  tariff: Tariff | undefined,
  words: Words,
): RecordFigure[] {
  const prices = Object.entries(record.prices).map(([key, value = '']) => {
    const { label, unit = '' } = tariff?.prices?.[priceNameOf(key)] ?? {}
    const months = monthsOfKey(key)
    const which = months?.every(Boolean) ? seasonName(months, words) : key.split(':')[1]
    const name = [label ? words.text(label) : priceNameOf(key), which].filter(Boolean).join(', ')
    return { path: ['prices', key], label: name, unit, value }
  })
  const fees = Object.entries(record.fees).map(([id, fee]) => {
    const label = tariff?.charges?.find((charge) => charge.id === id)?.label
    return {
      path: ['fees', id, 'price'],
      label: label ? words.text(label) : id,
      unit: `€/${fee?.per}`,
      value: fee?.price ?? '',
    }
  })
  return [...prices, ...fees].filter(({ value }) => value !== '')
}

function billFigures(
  service: Service,
  record: BillRecord,
  { text, monthName }: Words,
): RecordFigure[] {
  const units = USAGE_LINES[service].flatMap((id) =>
    (record.units[id] ?? []).map((value, index, all) => ({
      path: ['units', id, String(index)],
      label:
        all.length > 1 ? `${text(LINE_NAMES[id])}, ${monthName(index + 1)}` : text(LINE_NAMES[id]),
      unit: `€/${USAGE_UNITS[service]}`,
      value,
    })),
  )
  return [
    ...units,
    { path: ['basic'], label: text(LINE_NAMES.basic), unit: '€/month', value: record.basic },
  ]
}

/** `tariff` names the prices of a record that belongs to one. */
export function recordFigures(
  service: Service,
  record: HomeRecord,
  tariff: Tariff | undefined,
  words: Words,
): RecordFigure[] {
  const { t, month, monthName } = words
  const unit = USAGE_UNITS[service]
  switch (record.type) {
    case 'year': {
      const typed = typedUnit(service, record)
      const months = record.months.map((value, index) => ({
        path: ['months', String(index)],
        label: monthName(index + 1),
        unit: typed,
        value,
      }))
      const total = {
        path: ['total'],
        label: t(`usage.year.${service}`),
        unit: typed,
        value: record.total,
      }
      return [total, ...(record.byMonth || !record.total ? months : [])]
    }
    case 'bought': {
      const { fuel } = WAYS[record.way]
      const label = t(`heating.ways.${record.way}`)
      return [{ path: ['amount'], label, unit: FUELS[fuel].unit, value: record.amount }]
    }
    case 'period':
      return [{ path: ['quantity'], label: t('labels.bill.usage'), unit, value: record.quantity }]
    case 'reading':
      return [{ path: ['value'], label: t(`services.${service}`), unit, value: record.value }]
    case 'power':
      return (['power', 'returnTemperature'] as const).flatMap((name) => {
        const value = record[name]
        const label = t(`record.measured.${name}`)
        return value ? { path: [name], label, unit: name === 'power' ? 'kW' : '°C', value } : []
      })
    case 'noLeak':
      return []
    case 'months':
      return record.usage.map((value, index) => ({
        path: ['usage', String(index)],
        label: month(addMonths(record.from, index)),
        unit,
        value,
      }))
    case 'prices':
      return tariffFigures(record, tariff ?? FUEL_TARIFFS[record.tariff], words)
    case 'bill':
      return billFigures(service, record, words)
    case 'rise':
      return [
        { path: ['percent'], label: t(`labels.rise.${service}`), unit: '%', value: record.percent },
      ]
  }
}

export function figuresText(figures: readonly RecordFigure[], words: Words): string {
  return figures
    .filter(({ value }) => value !== '')
    .map(({ label, value, unit }) => `${label} ${entryText(value, unit, words)}`)
    .join('; ')
}

export function placeName({ town, building }: Place, words: Words): string {
  return `${townName(town, words)}, ${words.t(`buildings.${building}`).toLowerCase()}`
}

/** A home with no name goes by its town. Two alike are told apart by a number. */
export function homeName(home: Home, homes: readonly Home[], words: Words): string {
  const nameOf = ({ name, facts }: Home): string => name.trim() || townName(facts.town, words)
  const place = homes
    .filter((each) => nameOf(each) === nameOf(home))
    .findIndex(({ id }) => id === home.id)
  return place > 0 ? `${nameOf(home)} (${place + 1})` : nameOf(home)
}
