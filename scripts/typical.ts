import { linesOf } from '../src/home/cost/cost.ts'
import { Decimal, sum } from '../src/common/decimal.ts'
import { toMonth } from '../src/common/month.ts'
import { INDEX_YEARS, indexOf } from '../src/pricing/price-index.ts'
import { USAGE_UNITS } from '../src/pricing/units.ts'
import type { Building, PriceList, Service, Tariff, Text } from '../src/pricing/tariff/types.ts'
import { suits, TYPICAL } from '../src/tariffs/catalogue.ts'
import { TYPE_BUILDINGS, type TypeBuilding } from '../src/tariffs/type-buildings.ts'
import { median, calendarBill } from './type-bills.ts'

const NAMES: Record<Service, Text> = {
  water: {
    fi: 'Tyypillinen vesilaitos',
    sv: 'Ett typiskt vattenverk',
    en: 'A typical water utility',
  },
  heat: {
    fi: 'Tyypillinen lämpöyhtiö',
    sv: 'Ett typiskt värmebolag',
    en: 'A typical heat utility',
  },
}

/** The lines that go by usage, under the ids that every real list gives them. */
const BY_USAGE: Record<Service, Record<string, { line: Text; price: Text }>> = {
  water: {
    water: {
      line: { fi: 'Veden käyttömaksu', sv: 'Bruksavgift för vatten', en: 'Water' },
      price: { fi: 'Veden hinta', sv: 'Pris på vatten', en: 'Water price' },
    },
    wastewater: {
      line: { fi: 'Jäteveden käyttömaksu', sv: 'Bruksavgift för avloppsvatten', en: 'Wastewater' },
      price: { fi: 'Jäteveden hinta', sv: 'Pris på avloppsvatten', en: 'Wastewater price' },
    },
  },
  heat: {
    energy: {
      line: { fi: 'Energiamaksu', sv: 'Energiavgift', en: 'Energy' },
      price: { fi: 'Energian hinta', sv: 'Energipris', en: 'Energy price' },
    },
  },
}

const BASIC_FEES: Record<Building, { name: string; label: Text }> = {
  detached: {
    name: 'houseFee',
    label: {
      fi: 'Omakotitalon perusmaksu',
      sv: 'Grundavgift för egnahemshus',
      en: 'A house’s basic fee',
    },
  },
  terraced: {
    name: 'terraceFee',
    label: {
      fi: 'Rivitalon perusmaksu',
      sv: 'Grundavgift för radhus',
      en: 'A terrace’s basic fee',
    },
  },
  flats: {
    name: 'blockFee',
    label: {
      fi: 'Kerrostalon perusmaksu',
      sv: 'Grundavgift för höghus',
      en: 'A block’s basic fee',
    },
  },
}

/** The middle of the lists in one year, without VAT, by the name of the price. */
function middlePrices(
  service: Service,
  lists: readonly Tariff[],
  year: number,
): [string, Decimal][] {
  const types: readonly TypeBuilding[] = TYPE_BUILDINGS[service]
  const unitPrice = (ids: readonly string[]): Decimal =>
    median(
      lists.map((list) => {
        const type = types.find(({ building }) => suits(list, building)) as TypeBuilding
        const lines = linesOf(calendarBill(list, type, year)).filter(({ id }) => ids.includes(id))
        return sum(lines.map(({ net }) => net)).div(type.usage)
      }),
    ).toDecimalPlaces(2)
  // Medians do not add up, so each line is what it adds to the median of those before it.
  const ids = Object.keys(BY_USAGE[service])
  const unitPrices = ids.map((id, index): [string, Decimal] => [
    id,
    unitPrice(ids.slice(0, index + 1)).minus(unitPrice(ids.slice(0, index))),
  ])
  const whole = sum(unitPrices.map(([, price]) => price))
  const basicFees = types.map((type): [string, Decimal] => {
    const serving = lists.filter((list) => suits(list, type.building))
    const total = median(serving.map((list) => new Decimal(calendarBill(list, type, year).net)))
    return [BASIC_FEES[type.building].name, Decimal.max(0, total.minus(whole.times(type.usage)))]
  })
  return [...unitPrices, ...basicFees]
}

/** The smallest type's fee below it, straight lines between the types, in proportion above. */
function basicFeeFormula(types: readonly TypeBuilding[]): string {
  const corners = types.map(({ building, usage }) => ({ fee: BASIC_FEES[building].name, usage }))
  const stretches = corners.map(({ fee, usage }, index) => {
    const before = corners[index - 1]
    const along = before && `(annualUsage - ${before.usage}) / (${usage} - ${before.usage})`
    const amount = before ? `${before.fee} + (${fee} - ${before.fee}) * ${along}` : fee
    return `annualUsage <= ${usage} ? ${amount} : `
  })
  const last = corners.at(-1)
  return `${stretches.join('')}${last?.fee} * annualUsage / ${last?.usage}`
}

/** The tariff in the middle of these lists. The method is in docs/estimates.md. */
export function typicalTariff(service: Service, lists: readonly Tariff[]): Tariff {
  const years = INDEX_YEARS[service]
  const latest = years.at(-1) as number
  const prices = middlePrices(service, lists, latest)
  const listOf = (year: number): PriceList => ({
    from: toMonth(year, 1),
    source: {
      title: {
        fi: `Laskemamme ${lists.length} oikean hinnaston mediaani vuoden ${year} hintatasossa`,
        sv: `Vår median av ${lists.length} verkliga prislistor, i prisnivån för ${year}`,
        en: `Our median of ${lists.length} real price lists, at the price level of ${year}`,
      },
    },
    includesVat: '0',
    typical: true,
    prices: Object.fromEntries(
      prices.map(([name, price]) => [
        name,
        price.times(indexOf(service, year)).div(indexOf(service, latest)).toFixed(2),
      ]),
    ),
  })
  const unit = USAGE_UNITS[service]
  const lines = Object.entries(BY_USAGE[service])
  const fees = TYPE_BUILDINGS[service].map(({ building }) => BASIC_FEES[building])
  return {
    version: 1,
    id: TYPICAL[service],
    name: NAMES[service],
    service,
    inputs: {
      annualUsage: {
        type: 'number',
        label: {
          fi: 'Perusmaksun määräävä vuosikulutus',
          sv: 'Årsförbrukning som bestämmer grundavgiften',
          en: 'Yearly use that sets the basic fee',
        },
        rare: true,
        unit,
        min: '0',
        max: '100000000',
        suggest: 'annualUsage',
      },
    },
    prices: Object.fromEntries([
      ...lines.map(([id, { price }]) => [id, { label: price, unit: `€/${unit}` }]),
      ...fees.map(({ name, label }) => [name, { label, unit: '€/year' }]),
    ]),
    lists: years.map(listOf),
    charges: [
      ...lines.map(([id, { line }]) => ({
        id,
        label: line,
        per: 'month' as const,
        amount: `usage * ${id}`,
      })),
      {
        id: 'basic',
        label: { fi: 'Perusmaksu', sv: 'Grundavgift', en: 'Basic fee' },
        per: 'year',
        amount: basicFeeFormula(TYPE_BUILDINGS[service]),
      },
    ],
  }
}
