import { BUILDINGS } from '../../../home/home.ts'
import type {
  Building,
  ChargeRule,
  Input,
  PriceList,
  Tariff,
} from '../../../pricing/tariff/types.ts'
import type { FeeForm, ListForm } from '../draft.ts'
import { asText, type DraftReader } from '../reading.ts'
import { filledRows, readBands } from './bands.ts'
import { joined, LABELS } from './labels.ts'
import { type FeeKind, type FeePart, feeUnit, partsOf, QUANTITY_UNITS } from './parts.ts'

/** What one fee adds to a tariff file. */
export interface FilePiece extends Pick<
  Tariff,
  'inputs' | 'prices' | 'tables' | 'labels' | 'refusals'
> {
  listed: Pick<PriceList, 'prices' | 'tables'>
  charges: ChargeRule[]
}

interface Making {
  form: ListForm
  kind: FeeKind
  fee: FeeForm
  parts: FeePart[]
  reader: DraftReader
}

function byPart<Item>(
  parts: FeePart[],
  entry: (part: FeePart) => [string, Item][],
): Record<string, Item> {
  return Object.fromEntries(parts.flatMap(entry))
}

function labelOf({ name, lines }: FeePart): Tariff['name'] {
  return lines.length > 1 ? joined(name, 'eachService') : LABELS[name]
}

function chargesOf({ parts }: Making, amount: (part: FeePart) => string): ChargeRule[] {
  return parts.flatMap((part) =>
    part.lines.map((id) => ({
      id,
      label: LABELS[id],
      ...(part.index === 2 && { when: 'stormwater' }),
      amount: amount(part),
    })),
  )
}

function fixed(making: Making, quantity?: string): FilePiece {
  const { kind, fee, parts, reader } = making
  const unit = feeUnit(fee, kind, quantity)
  const price = ({ index }: FeePart): string =>
    reader.figure(`${kind}.prices.${index}`, fee.prices[index])
  return {
    prices: byPart(parts, (part) => [[part.name, { label: labelOf(part), unit }]]),
    listed: { prices: byPart(parts, (part) => [[part.name, price(part)]]) },
    charges: chargesOf(making, ({ name }) => name),
  }
}

/** A terrace or a block starts on the size that holds this many millimetres, as a guess. */
const COMPANY_METER = 30

function byMeter(making: Making): FilePiece {
  const { kind, fee, parts, reader } = making
  const shown = fee.meters.map((cells) =>
    cells.map((cell, at) => (at === 0 || parts.some(({ index }) => index === at - 1) ? cell : '')),
  )
  const filled = filledRows(shown)
  if (filled.length === 0) filled.push([0, []])
  const sizes = filled.map(([, [text = '']]) =>
    Math.max(0, ...(text.match(/\d{1,4}/g) ?? []).map(Number)),
  )
  const ids = sizes.map((size, at) => (sizes.indexOf(size) === at ? `${size}` : `${size}-${at}`))
  const guessed = sizes.findIndex((size) => size >= COMPANY_METER)
  const options = filled.map(([index, [text = '']], at) => {
    if (!text.trim()) reader.faults.set(`${kind}.meters.${index}.0`, 'missing')
    else if ((sizes[at] || Infinity) < (sizes[at - 1] ?? 0))
      reader.faults.set(`${kind}.meters.${index}.0`, 'order')
    const guessFor: Building[] = ['terraced', 'flats']
    const label = asText(/^[\d\s–-]+$/.test(text) ? `${text.trim()} mm` : text)
    return { id: ids[at] ?? '', label, ...(at === guessed && { guessFor }) }
  })
  const rows = filled.map(([index, cells], at) => ({
    is: ids[at],
    ...byPart(parts, ({ name, index: column }) => {
      // A list may charge only some sizes for stormwater.
      const entry = cells[column + 1] || (column === 2 && at > 0 ? '0' : '')
      return [[name, reader.figure(`${kind}.meters.${index}.${column + 1}`, entry)]]
    }),
  }))
  const meterSize: Input = {
    type: 'choice',
    label: LABELS.meterSize,
    help: LABELS.meterHelp,
    options,
    default: ids[0],
  }
  return {
    inputs: { meterSize },
    prices: byPart(parts, (part) => [
      [`meter.${part.name}`, { label: labelOf(part), unit: feeUnit(fee, kind) }],
    ]),
    listed: {
      tables: { meter: { by: 'meterSize', rows } as NonNullable<Tariff['tables']>[string] },
    },
    charges: chargesOf(making, ({ name }) => `meter.${name}`),
  }
}

/** Past the end of its last band, a list has no price. */
function refusedOver(field: string, most: string | undefined): FilePiece['refusals'] {
  return most ? [{ when: `${field} > ${most}`, field, text: LABELS.tooLarge }] : undefined
}

/** A price for each m², times the property type's factor, by the area or by its class. */
function byArea(making: Making): FilePiece {
  const { form, kind, fee, parts, reader } = making
  const piece = fixed(making, QUANTITY_UNITS.area)
  const [inputs, tables, labels] = [{}, {}, {}] as [
    NonNullable<FilePiece['inputs']>,
    NonNullable<FilePiece['tables']>,
    NonNullable<FilePiece['labels']>,
  ]
  const sold = BUILDINGS.filter((each) => form.buildings.includes(each))
  const factorOf = (building: Building): string | undefined =>
    reader.optional(
      `${kind}.factors.${BUILDINGS.indexOf(building)}`,
      fee.factors[BUILDINGS.indexOf(building)],
    )
  let quantity = 'floorArea'
  let refusals: FilePiece['refusals']
  if (filledRows(fee.classes).length > 0) {
    const area = ([, entry]: string[], path: string): { area: string } => ({
      area: reader.figure(`${path}.1`, entry),
    })
    const { rows, most } = readBands(fee.classes, `${kind}.classes`, reader, area)
    tables[`${kind}Class`] = { by: 'floorArea', rows }
    refusals = refusedOver('floorArea', most)
    labels[(quantity = `${kind}Class.area`)] = { label: LABELS.countedArea, unit: 'm²' }
  }
  if (sold.some(factorOf)) {
    const options = sold.map((id) => ({ id, label: LABELS[id], building: id }))
    inputs.propertyType = { type: 'choice', label: LABELS.propertyType, options }
    tables[`${kind}Type`] = {
      by: 'propertyType',
      rows: sold.map((is) => ({ is, factor: factorOf(is) ?? '1' })),
    }
    labels[`${kind}Type.factor`] = { label: LABELS.typeFactor }
    quantity = `${kind}Type.factor * ${quantity}`
  }
  const help = LABELS.floorAreaHelp
  inputs.floorArea = {
    type: 'number',
    label: LABELS.floorArea,
    help,
    unit: 'm²',
    min: '1',
    max: '1000000',
    suggest: 'floorArea',
  }
  const floored = parts.filter(({ index }) => fee.least[index])
  const least = ({ index }: FeePart): string =>
    reader.figure(`${kind}.least.${index}`, fee.least[index])
  return {
    inputs,
    tables,
    labels,
    refusals,
    prices: {
      ...piece.prices,
      ...byPart(floored, ({ name }) => [
        [`${name}Least`, { label: joined(name, 'least'), unit: feeUnit(fee, kind) }],
      ]),
    },
    listed: {
      prices: {
        ...piece.listed.prices,
        ...byPart(floored, (part) => [[`${part.name}Least`, least(part)]]),
      },
    },
    charges: chargesOf(making, (part) =>
      floored.includes(part)
        ? `max(${quantity} * ${part.name}, ${part.name}Least)`
        : `${quantity} * ${part.name}`,
    ),
  }
}

const CONTRACT = {
  flow: { unit: 'm³/h', min: '0.01', max: '1000', suggest: 'flow' },
  power: { unit: 'kW', min: '1', max: '100000', suggest: 'contractPower' },
} as const

/** k × (a + b × X), with a and b by the band of X. */
function byBands(making: Making, by: 'flow' | 'power'): FilePiece {
  const { kind, fee, reader } = making
  const table = `${kind}Band`
  const factor = `${kind}Factor`
  const { rows, least, most } = readBands(fee.bands, `${kind}.bands`, reader, ([, a, b], path) => ({
    // A band may have only one of the two.
    a: reader.figure(`${path}.1`, a || (b && '0')),
    b: reader.figure(`${path}.2`, b || '0'),
  }))
  const k = reader.optional(`${kind}.k`, fee.k)
  const sum = `${table}.a + ${table}.b * ${least ? `max(${by}, ${least})` : by}`
  return {
    inputs: {
      [by]: { type: 'number', label: LABELS[by], help: LABELS.contractHelp, ...CONTRACT[by] },
    },
    prices: {
      ...(k && { [factor]: { label: joined(kind, 'k'), unit: 'factor' } }),
      [`${table}.a`]: { label: joined(kind, 'a'), unit: feeUnit(fee, kind) },
      [`${table}.b`]: {
        label: joined(kind, `${by}Part`),
        unit: feeUnit(fee, kind, QUANTITY_UNITS[by]),
      },
    },
    listed: { prices: k ? { [factor]: k } : {}, tables: { [table]: { by, rows } } },
    refusals: refusedOver(by, most),
    charges: chargesOf(making, () => (k ? `${factor} * (${sum})` : sum)),
  }
}

export function feePiece(form: ListForm, kind: FeeKind, reader: DraftReader): FilePiece {
  const making = { form, kind, fee: form[kind], parts: partsOf(form, kind), reader }
  const { shape } = making.fee
  if (shape === 'none') return { listed: {}, charges: [] }
  if (shape === 'flow' || shape === 'power') return byBands(making, shape)
  return { fixed, meter: byMeter, area: byArea }[shape](making)
}
