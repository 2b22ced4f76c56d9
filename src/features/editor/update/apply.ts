import { addMonths, type Month } from '../../../common/month.ts'
import { isSame } from '../../../common/tree.ts'
import { prepare } from '../../../pricing/prepared.ts'
import { isTable } from '../../../pricing/price-book.ts'
import type { PriceList, Source, Tariff, Text } from '../../../pricing/tariff/types.ts'
import { LISTS, townOf } from '../../../tariffs/catalogue.ts'
import { exampleFaults } from '../check/examples.ts'
import { likelyStart, type Update } from '../draft.ts'
import { asText, type Built, DraftReader } from '../reading.ts'
import { riseOf, typingOf, vatOf } from './figures.ts'
import { type PriceGroup, priceGroups } from './groups.ts'

const RISE = { min: '-90', max: '200' }
/** A price may be a credit. */
const ANY_PRICE = { min: '-10000000', max: '10000000' }

export interface Remark {
  key: string
  text: Text
  /** It holds for everyone, or from some year on, and so is probably about the old list. */
  isDated: boolean
}

export function remarksOf({ charges = [] }: Tariff): Remark[] {
  return charges.flatMap(({ id, notices = [] }) =>
    notices.map(({ id: own, when, text }) => ({
      key: `${id} ${own}`,
      text,
      isDated: !when || /\byear\b/.test(when),
    })),
  )
}

/** When the list after the newest would usually begin. */
export function nextStart({ lists = [] }: Tariff, today: Month): Month {
  return [likelyStart(today), ...lists.map(({ from }) => addMonths(from, 12))]
    .sort()
    .at(-1) as Month
}

export function newUpdate(tariff: Tariff, name: string, today: Month): Update {
  const from = nextStart(tariff, today)
  // A built-in list's remarks are ours, on what we did not know. The utility does know.
  const dropped =
    LISTS.has(tariff.id) && !tariff.town ? remarksOf(tariff).filter(({ isDated }) => isDated) : []
  const listings = priceGroups(tariff, from).map(({ listing }) => listing)
  const [vat = 'excluded', other] = new Set(
    listings.map(({ list }) => (list.includesVat === '0' ? 'excluded' : 'included')),
  )
  const town = townOf(tariff) ?? ''
  const url = tariff.pricesUrl ?? ''
  return {
    name,
    town,
    from,
    url,
    rise: '',
    vat: other ? 'asBefore' : vat,
    groups: {},
    dropped: dropped.map(({ key }) => key),
  }
}

export function isChanged(group: PriceGroup, update: Update): boolean {
  const isRaised = riseOf(update) && group.columns.some(({ unit }) => unit !== 'factor')
  return !!isRaised || Object.values(update.groups[group.name]?.cells ?? {}).some(Boolean)
}

function newContent(
  group: PriceGroup,
  update: Update,
  reader: DraftReader,
): ReturnType<PriceGroup['withFigures']> {
  const cells = update.groups[group.name]?.cells ?? {}
  const typings = group.columns.map(({ unit }) => typingOf(group, unit, update))
  const figures = group.rows.map((row, at) =>
    typings.map(({ standIn, toFile }, column) => {
      const old = row.old[column]
      const key = `${at}-${column}`
      if (old === null || old === undefined) return null
      const entry = cells[key] || (group.isPublication && !riseOf(update) ? '' : standIn(old))
      return toFile(reader.figure(`groups.${group.name}.cells.${key}`, entry, ANY_PRICE))
    }),
  )
  const isConfirmed = group.isPublication && update.groups[group.name]?.isConfirmed
  return isConfirmed ? { confirmed: figures.map(String) } : group.withFigures(figures)
}

/** The list without these prices, or nothing if they were all that it had. */
function without(list: PriceList, names: string[]): PriceList[] {
  const kept = <Item>(items: Record<string, Item> = {}): Record<string, Item> | undefined => {
    const entries = Object.entries(items).filter(([name]) => !names.includes(name))
    return entries.length > 0 ? Object.fromEntries(entries) : undefined
  }
  const others = list.unchanged?.filter((name) => !names.includes(name))
  const prices = kept(list.prices)
  const tables = kept(list.tables)
  const unchanged = others?.length ? others : undefined
  return prices || tables || unchanged ? [{ ...list, prices, tables, unchanged }] : []
}

/** The tariff with new prices from a month on. In the month of an existing list, they correct it. */
export function applyUpdate(tariff: Tariff, update: Update): Built {
  const { from, dropped } = update
  const reader = new DraftReader()
  if (from < prepare(tariff).firstMonth) reader.faults.set('from', 'early')
  reader.optional('rise', update.rise, RISE)
  const groups = priceGroups(tariff, from)
  const changed = groups
    .filter((group) => isChanged(group, update))
    .map((group) => ({
      name: group.name,
      terms: {
        includesVat: vatOf(group, update),
        // A correction holds for as long as the list that it corrects.
        to: group.listing.list.from === from ? group.listing.list.to : undefined,
      },
      content: newContent(group, update, reader),
    }))
  const names = changed.map(({ name }) => name)
  const unchanged = groups
    .filter(
      ({ name, isPublication, listing }) =>
        !names.includes(name) && !isPublication && listing.list.from < from,
    )
    .map(({ name }) => name)

  function newLists(source: Source): PriceList[] {
    const all = changed.length > 0 ? changed.map(({ terms }) => terms) : [{ includesVat: '0' }]
    const distinct = all.filter((one, at) => all.findIndex((other) => isSame(one, other)) === at)
    return distinct.flatMap((shared, at) => {
      const entries = (ofTables: boolean): never =>
        Object.fromEntries(
          changed
            .filter(({ terms, content }) => isSame(terms, shared) && isTable(content) === ofTables)
            .map(({ name, content }) => [name, content]),
        ) as never
      return without(
        {
          from,
          source,
          ...shared,
          prices: entries(false),
          tables: entries(true),
          unchanged: at === 0 ? unchanged : [],
        },
        [],
      )
    })
  }

  return reader.finish(update, (source) => {
    const isRenamed = !Object.values(tariff.name).includes(update.name)
    const earlier = (tariff.lists ?? []).flatMap((list) =>
      list.from === from ? without(list, names) : list,
    )
    const lists = [...earlier, ...newLists(source)]
    const next: Tariff = {
      ...tariff,
      name: isRenamed ? asText(update.name) : tariff.name,
      town: update.town || undefined,
      pricesUrl: source.url,
      lists: lists.length > 0 ? lists : undefined,
      charges: tariff.charges?.map((charge) => {
        const notices = charge.notices?.filter(({ id }) => !dropped.includes(`${charge.id} ${id}`))
        return { ...charge, notices: notices?.length ? notices : undefined }
      }),
    }
    // An example that priced these months by the old list no longer holds.
    const examples = tariff.examples?.filter(
      (example) => exampleFaults({ ...next, examples: [example] }).length === 0,
    )
    return { ...next, examples: examples?.length ? examples : undefined }
  })
}
