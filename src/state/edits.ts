import type { Month } from '../common/month.ts'
import { withValue } from '../common/tree.ts'
import type { Service } from '../pricing/tariff/types.ts'
import { asBuilding, inTown, withPricesOf } from '../scenario/home-changes.ts'
import type {
  Answers,
  Correction,
  HomeKind,
  Part,
  Scenario,
  ScenarioPath,
  SideView,
} from '../scenario/scenario.ts'
import { withTrial } from '../scenario/trial.ts'
import { asOneMonth, inHeatUnit } from '../scenario/usage-changes.ts'
import type { Tariffs } from '../tariffs/catalogue.ts'

/** A change that the visitor makes to the scenario on the page. */
export type Edit =
  | { type: 'typed'; path: ScenarioPath; value: unknown }
  | { type: 'townChosen'; town: string }
  | { type: 'kindChosen'; kind: HomeKind; tariffs: Tariffs }
  | { type: 'heatUnitChosen'; inKwh: boolean }
  | { type: 'usageWasMonthly'; service: Service; month: Month }
  | { type: 'pricesBorrowed'; town: string }
  | { type: 'pricesDropped'; paths: readonly ScenarioPath[] }
  | { type: 'monthsPasted'; service: Service; months: Part['months'] }
  | { type: 'meterImported'; service: Service; part: Part; tariff: string; measured: Answers }
  | { type: 'billApplied'; service: Service; correction: Correction }
  | { type: 'billCleared'; service: Service }
  | { type: 'trialDropped'; of: SideView }

export function edited(scenario: Scenario, edit: Edit): Scenario {
  switch (edit.type) {
    case 'typed':
      return withValue(scenario, edit.path.split('.'), edit.value)
    case 'townChosen':
      return inTown(scenario, edit.town)
    case 'kindChosen':
      return asBuilding(scenario, edit.kind, edit.tariffs)
    case 'heatUnitChosen':
      return inHeatUnit(scenario, edit.inKwh)
    case 'usageWasMonthly':
      return asOneMonth(scenario, edit.service, edit.month)
    case 'pricesBorrowed':
      return withPricesOf(scenario, edit.town)
    case 'pricesDropped':
      return edit.paths.reduce(
        (next, path) => withValue(next, path.split('.'), undefined),
        scenario,
      )
    case 'monthsPasted':
      return withValue(scenario, [edit.service, 'months'], edit.months)
    case 'meterImported':
      return Object.entries(edit.measured).reduce(
        (next, [id, answer]) => withValue(next, ['tariffs', edit.tariff, 'inputs', id], answer),
        withValue(scenario, [edit.service], edit.part),
      )
    case 'billApplied':
      return withValue(
        withValue(scenario, [edit.service, 'included'], true),
        ['corrections', edit.service],
        edit.correction,
      )
    case 'billCleared':
      return withValue(scenario, ['bills', edit.service], undefined)
    case 'trialDropped':
      return withTrial(scenario, edit.of, undefined)
  }
}
