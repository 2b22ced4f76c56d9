import { FROM_BILL } from '../tariffs/catalogue.ts'
import { type Scenario, SERVICES } from './scenario.ts'

/** Where version 1 had a list. Everywhere else it priced by the user's bill, unasked. */
const HAD_LIST = {
  water: ({ town }: Scenario['home']) =>
    ['espoo', 'helsinki', 'kajaani', 'kauniainen', 'oulu', 'tampere', 'turku', 'vantaa'].includes(
      town,
    ),
  heat: ({ town, building }: Scenario['home']) =>
    town === 'hamina' || town === 'helsinki' || (town === 'oulu' && building === 'detached'),
}

/** The inputs of the tariffs from a bill that hold a choice and not a price. */
const CHOICES = ['withVat', 'basicPer', 'pricing', 'summerFrom', 'summerTo']

/** Picks the user's own prices by name, which a typical or a newer list would now displace. */
export function fromVersion1(scenario: Scenario): Scenario {
  const next = { ...scenario }
  for (const service of SERVICES) {
    const key = FROM_BILL[service]
    const hasPrices = Object.entries(scenario.tariffs[key]?.inputs ?? {}).some(
      ([id, answer]) => answer && !CHOICES.includes(id),
    )
    if (hasPrices && !scenario[service].tariff && !HAD_LIST[service](scenario.home)) {
      next[service] = { ...scenario[service], tariff: key }
    }
  }
  return next
}
