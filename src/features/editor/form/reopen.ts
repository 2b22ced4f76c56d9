import { isSame } from '../../../common/tree.ts'
import type { Price, Tariff } from '../../../pricing/tariff/types.ts'
import { BUILDINGS } from '../../../home/home.ts'
import { type FeeForm, type ListForm, newFee, newForm } from '../draft.ts'
import { writeBand } from './bands.ts'
import { buildForm } from './build.ts'
import type { FeeKind } from './parts.ts'

function flat(price: Price | null | undefined): string {
  return typeof price === 'string' ? price : ''
}

function listWith(
  tariff: Tariff,
  isWanted: (name: string) => boolean,
): NonNullable<Tariff['lists']>[number] | undefined {
  return tariff.lists?.find(({ prices, tables }) =>
    Object.keys({ ...prices, ...tables }).some(isWanted),
  )
}

function feeIn(tariff: Tariff, kind: FeeKind): FeeForm {
  const section = kind === 'basic' ? tariff : tariff.connection
  const charges = (section?.charges ?? []).filter(({ id }) => id.startsWith(kind))
  const [first, second] = charges
  const list = listWith(
    tariff,
    (name) => name.startsWith(kind) || (kind === 'basic' && name === 'meter'),
  )
  if (!first || !list) return newFee('none')
  const { prices = {}, tables = {} } = list
  const meter = kind === 'basic' ? tables.meter : undefined
  const band = tables[`${kind}Band`]
  const split = first.id === kind ? 'one' : first.amount === second?.amount ? 'same' : 'each'
  const names = [split === 'each' ? `${kind}Water` : kind, `${kind}Wastewater`, `${kind}Stormwater`]
  const sizes = tariff.inputs?.meterSize
  const classes = tariff.tables?.[`${kind}Class`]?.rows
  const most = section?.refusals?.[0]?.when.split('> ')[1]
  const bands = band && {
    rows: band.rows,
    least: /max\(\w+, ([\d.]+)\)/.exec(first.amount)?.[1],
    most,
  }
  const blank = newFee(
    band?.by === 'flow' || band?.by === 'power'
      ? band.by
      : meter
        ? 'meter'
        : first.amount.includes('*')
          ? 'area'
          : 'fixed',
  )
  return {
    ...blank,
    vat:
      kind === 'connection' && tariff.connection?.vat === 'none'
        ? 'none'
        : list.includesVat === '0'
          ? 'excluded'
          : 'included',
    per: tariff.charges?.find(({ id }) => id === first.id)?.per ?? 'year',
    split,
    hasStormwater: charges.some(({ when }) => when),
    prices: names.map((name) => flat(prices[name])),
    least: names.map((name) => flat(prices[`${name}Least`])),
    meters:
      meter?.rows.map((row, at) => [
        (sizes?.type === 'choice' && sizes.options[at]?.label.fi) || '',
        ...names.map((name) => flat(row[name])),
      ]) ?? blank.meters,
    factors: BUILDINGS.map((each) =>
      flat(tariff.tables?.[`${kind}Type`]?.rows.find(({ is }) => is === each)?.factor),
    ),
    classes:
      classes?.map(({ area }, at) => [writeBand({ rows: classes, most }, at), flat(area)]) ??
      blank.classes,
    k: flat(prices[`${kind}Factor`]),
    bands:
      bands?.rows.map(({ a, b }, at) => [writeBand(bands, at), flat(a), flat(b)]) ?? blank.bands,
  }
}

/** The form that made a file. Undefined for any other file, since a form would lose some of it. */
export function formOf(tariff: Tariff): ListForm | undefined {
  const list = listWith(tariff, (name) => name === 'water' || name === 'energy')
  if (!list) return undefined
  const { water, wastewater, energy } = list.prices ?? {}
  const { seasons, byMonth } =
    typeof energy === 'object' ? energy : { seasons: undefined, byMonth: undefined }
  const blank = newForm(tariff.service, list.from)
  const form: ListForm = {
    ...blank,
    name: tariff.name.fi,
    town: tariff.town ?? '',
    url: list.source.url ?? '',
    buildings: tariff.buildings ?? blank.buildings,
    usage: {
      ...blank.usage,
      vat: list.includesVat === '0' ? 'excluded' : 'included',
      hasWastewater: wastewater !== undefined,
      water: flat(water),
      wastewater: flat(wastewater),
      shape: seasons ? 'seasons' : byMonth ? 'months' : 'flat',
      energy: flat(energy),
      seasons:
        seasons?.map(({ months, price }) => ({
          first: months[0] ?? 1,
          last: months.at(-1) ?? 1,
          price,
        })) ?? blank.usage.seasons,
      months: byMonth ?? blank.usage.months,
    },
    basic: feeIn(tariff, 'basic'),
    connection: feeIn(tariff, 'connection'),
  }
  return isSame(buildForm(form).tariff, { ...tariff, $schema: undefined }) ? form : undefined
}
