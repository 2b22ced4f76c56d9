import { Decimal } from '../../../common/decimal.ts'
import type { Price, PriceList, Source, Tariff } from '../../../pricing/tariff/types.ts'
import { vatRate } from '../../../pricing/vat.ts'
import { BUILDINGS } from '../../../home/home.ts'
import { plainName } from '../../../tariffs/towns.ts'
import type { ListForm } from '../draft.ts'
import { asText, type Built, DraftReader } from '../reading.ts'
import { feePiece, type FilePiece } from './fees.ts'
import { LABELS } from './labels.ts'

/** From the first to the last, over the New Year if need be. */
export function monthsOfSeason({ first, last }: { first: number; last: number }): number[] {
  return Array.from(
    { length: ((last - first + 12) % 12) + 1 },
    (_, at) => ((first + at - 1) % 12) + 1,
  )
}

function energyPrice({ usage }: ListForm, reader: DraftReader): Price {
  const read = (path: string, entry: string): string => {
    const price = reader.figure(`usage.${path}`, entry)
    return usage.unit === 'c/kWh' ? Decimal.mul(price, 10).toFixed() : price
  }
  if (usage.shape === 'flat') return read('energy', usage.energy)
  if (usage.shape === 'months')
    return { byMonth: usage.months.map((entry, at) => read(`months.${at}`, entry)) }
  const seasons = usage.seasons.map((season, at) => ({
    months: monthsOfSeason(season),
    price: read(`seasons.${at}.price`, season.price),
  }))
  const all = seasons.flatMap(({ months }) => months)
  if (all.length !== 12 || new Set(all).size !== 12) reader.faults.set('usage.seasons', 'seasons')
  return { seasons }
}

function usagePiece(form: ListForm, reader: DraftReader): FilePiece {
  const { service, usage } = form
  const water = usage.hasWastewater ? (['water', 'wastewater'] as const) : (['water'] as const)
  const names = service === 'heat' ? (['energy'] as const) : water
  const unit = service === 'heat' ? '€/MWh' : '€/m³'
  const price = (name: (typeof names)[number]): Price =>
    name === 'energy' ? energyPrice(form, reader) : reader.figure(`usage.${name}`, usage[name])
  return {
    prices: Object.fromEntries(
      names.map((name) => [name, { label: LABELS[`${name}Price`], unit }]),
    ),
    listed: { prices: Object.fromEntries(names.map((name) => [name, price(name)])) },
    charges: names.map((id) => ({ id, label: LABELS[id], amount: `usage * ${id}` })),
  }
}

/** Undefined if there is nothing, so that the file has no empty parts. */
function merged<Part extends object>(parts: (Part | undefined | false)[]): Part | undefined {
  const whole = Object.assign({}, ...parts) as Part
  return Object.keys(whole).length > 0 ? whole : undefined
}

/** The tariff file that a form stands for. */
export function buildForm(form: ListForm): Built {
  const { service, from, basic, connection } = form
  const reader = new DraftReader()
  const pieces = [
    usagePiece(form, reader),
    feePiece(form, 'basic', reader),
    feePiece(form, 'connection', reader),
  ] as const
  const [byUsage, basicFee, connectionFee] = pieces
  const rates = [form.usage, basic, connection].map(({ vat }) =>
    vat === 'included' ? vatRate(from) : '0',
  )
  const buildings = BUILDINGS.filter((each) => form.buildings.includes(each))
  if (buildings.length === 0) reader.faults.set('buildings', 'buildings')

  // A list has one rate of VAT.
  const lists = (source: Source): PriceList[] =>
    [...new Set(rates)].flatMap((includesVat) => {
      const listed = pieces.filter((_, at) => rates[at] === includesVat).map((each) => each.listed)
      const prices = merged(listed.map((each) => each.prices))
      const tables = merged(listed.map((each) => each.tables))
      return prices || tables ? { from, source, includesVat, prices, tables } : []
    })
  const hasStormwater = pieces.some(({ charges }) => charges.some(({ when }) => when))
  const stormwater = {
    type: 'boolean',
    label: LABELS.stormwater,
    help: LABELS.stormwaterHelp,
  } as const
  const slug = plainName(form.name)
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 30)

  return reader.finish(form, (source): Tariff => ({
    version: 1,
    id: `${slug || 'our'}-${service}`,
    name: asText(form.name),
    service,
    buildings: buildings.length < BUILDINGS.length ? buildings : undefined,
    town: form.town || undefined,
    pricesUrl: source.url,
    inputs: merged([...pieces.map(({ inputs }) => inputs), hasStormwater && { stormwater }]),
    prices: merged(pieces.map(({ prices }) => prices)),
    lists: lists(source),
    tables: merged(pieces.map(({ tables }) => tables)),
    labels: merged(pieces.map(({ labels }) => labels)),
    refusals: basicFee.refusals,
    charges: [
      ...byUsage.charges.map((charge) => ({ ...charge, per: 'month' as const })),
      ...basicFee.charges.map((charge) => ({ ...charge, per: basic.per })),
    ],
    connection:
      connection.shape === 'none'
        ? undefined
        : {
            vat: connection.vat === 'none' ? 'none' : 'added',
            refusals: connectionFee.refusals,
            charges: connectionFee.charges,
          },
  }))
}
