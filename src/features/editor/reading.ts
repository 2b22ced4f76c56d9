import { calendarMonth, type Month, yearOf } from '../../common/month.ts'
import { type Bounds, checkNumber, type Fault } from '../../pricing/input-checks.ts'
import { PRICE_BOUNDS } from '../../pricing/request.ts'
import { link } from '../../pricing/tariff/schema-parts.ts'
import type { Source, Tariff } from '../../pricing/tariff/types.ts'
import type { Entry } from '../../home/entry.ts'
import type { Heading } from './draft.ts'

export type TextFault =
  'missing' | 'band' | 'order' | 'open' | 'gap' | 'seasons' | 'url' | 'early' | 'buildings'

/** By the path of its field within the form or the update, such as `basic.bands.0.1`. */
export type DraftFaults = ReadonlyMap<string, Fault | TextFault>

export interface Built {
  /** Unset while a price is missing or faulty. A missing name or town does not hold it up. */
  tariff?: Tariff
  faults: DraftFaults
}

export function isMissing(fault: Fault | TextFault): boolean {
  return (typeof fault === 'string' ? fault : fault.code) === 'missing'
}

/** The most that a tariff file takes. */
const DECIMALS = /^-?\d+(\.\d{1,20})?/

/** Reads a draft's fields, and notes those that cannot be read. */
export class DraftReader {
  readonly faults = new Map<string, Fault | TextFault>()

  /** Gives '0' for a faulty one, so that the fields after it are read too. */
  figure(path: string, entry: Entry | undefined, bounds = PRICE_BOUNDS): string {
    const { value = '0', fault } = checkNumber(entry, bounds)
    if (fault) this.faults.set(path, fault)
    return DECIMALS.exec(value)?.[0] ?? value
  }

  optional(path: string, entry: Entry | undefined, bounds?: Bounds): string | undefined {
    return entry ? this.figure(path, entry, bounds) : undefined
  }

  /** Reads the heading, and builds the tariff if its prices were sound. */
  finish({ name, town, url, from }: Heading, build: (source: Source) => Tariff): Built {
    const isPriced = this.faults.size === 0
    if (!name.trim()) this.faults.set('name', 'missing')
    if (!town) this.faults.set('town', 'missing')
    const address = url.trim().replace(/^(?=[\w-]+\.[\w-])/, 'https://')
    const isLink = link.safeParse(address).success
    if (address && !isLink) this.faults.set('url', 'url')
    const source = { title: titleFor(from), ...(isLink && { url: address }) }
    return { tariff: isPriced ? build(source) : undefined, faults: this.faults }
  }
}

function titleFor(from: Month): Source['title'] {
  const day = `1.${calendarMonth(from)}.${yearOf(from)}`
  return { fi: `Hinnasto ${day}`, sv: `Prislista ${day}`, en: `Price list of ${day}` }
}

/** What the user typed stands for every language. */
export function asText(typed: string): Tariff['name'] {
  const text = typed.trim().slice(0, 200) || '…'
  return { fi: text, en: text }
}
