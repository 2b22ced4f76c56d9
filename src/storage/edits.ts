import type { Month } from '../common/month.ts'
import { withValue } from '../common/tree.ts'
import { withJoiningEntries } from '../home/heating/joining-entries.ts'
import { type Way, wayOf } from '../home/heating/ways.ts'
import type { Answers, Facts, Home, HomeRecord, Questions, Supply } from '../home/home.ts'
import {
  contractOf,
  isAt,
  type Place,
  withAnswers,
  withContract,
  withoutRecords,
  withRecords,
} from '../home/records.ts'
import { keepingPlaces, withMovedRecords } from '../home/set-aside.ts'
import type { Service } from '../pricing/tariff/types.ts'
import type { Tariffs } from '../tariffs/catalogue.ts'
import type { UndoReason } from './state.ts'

type Settings = Pick<Home, 'name' | 'from' | 'yearlyRise' | 'withVat' | 'isCompared'>

/** A change to one home. */
export type Edit =
  /** With `movingRecords`, which are the tariffs at hand, nothing is set aside. */
  | { type: 'described'; facts: Partial<Facts>; movingRecords?: Tariffs }
  | { type: 'wayPicked'; way: Way }
  | { type: 'joiningSettled'; isKept: boolean; today: Month }
  | { type: 'settingsChanged'; settings: Partial<Settings> }
  | { type: 'questionsAnswered'; questions: Questions }
  | { type: 'billCleared'; bill: Service | 'flat' }
  | { type: 'serviceTicked'; service: Service; included: boolean }
  | { type: 'tariffPicked'; service: Service; tariff: string }
  | { type: 'inputsAnswered'; service: Service; tariff: string; answers: Answers }
  /** A key in one of the record's own fields. */
  | { type: 'recordTyped'; service: Service; record: HomeRecord }
  | { type: 'recordsRemoved'; records: Partial<Record<Service, HomeRecord[]>> }
  | {
      type: 'recordsAdded'
      reason: UndoReason
      service: Service
      records: HomeRecord[]
      replaced?: HomeRecord[]
      /** The typed answers that give way to what a meter file measured. */
      emptied?: { tariff: string; answers: Answers }
    }
  /** All that one file brings, as one step to undo. */
  | { type: 'fileImported'; edits: Edit[] }
  | { type: 'recordsMoved'; from: Place; tariffs: Tariffs }
  | { type: 'setAsideRemoved'; place: Place }

/** Set for an edit that may destroy something, and so must be undoable. */
export function undoReasonOf(edit: Edit): UndoReason | undefined {
  if (edit.type === 'recordsAdded') return edit.reason
  if (edit.type === 'joiningSettled') return edit.isKept ? 'recordsMoved' : 'recordsRemoved'
  if (edit.type === 'fileImported') return 'meterImported'
  if (edit.type === 'setAsideRemoved') return 'recordsRemoved'
  const { type } = edit
  return type === 'recordsRemoved' || type === 'recordsMoved' || type === 'billCleared'
    ? type
    : undefined
}

function editedSupply(
  supply: Supply,
  place: Place,
  edit: Extract<Edit, { service: Service }>,
): Supply {
  switch (edit.type) {
    case 'serviceTicked':
      return { ...supply, included: edit.included }
    case 'tariffPicked':
      return withContract(supply, { ...contractOf(supply, place), tariff: edit.tariff })
    case 'inputsAnswered':
      return withAnswers(supply, place, edit.tariff, edit.answers)
    case 'recordTyped':
      return withRecords(supply, [edit.record])
    case 'recordsAdded': {
      const { records, replaced = [], emptied, reason } = edit
      const added = withRecords(withoutRecords(supply, replaced), records)
      const included = supply.included || reason === 'billApplied' || reason === 'meterImported'
      return {
        ...(emptied ? withAnswers(added, place, emptied.tariff, emptied.answers) : added),
        included,
      }
    }
  }
}

export function edited(home: Home, edit: Edit): Home {
  switch (edit.type) {
    case 'described': {
      const next = { ...home, facts: { ...home.facts, ...edit.facts } }
      if (
        next.facts.town !== home.facts.town &&
        !edit.movingRecords &&
        home.questions.connection?.tariff
      ) {
        // The new town's own connection fee comes before one that was picked for the old.
        return withValue(next, ['questions', 'connection', 'tariff'], undefined)
      }
      return edit.movingRecords ? withMovedRecords(next, home.facts, edit.movingRecords) : next
    }
    case 'wayPicked':
      return {
        ...home,
        facts: { ...home.facts, heating: edit.way },
        heat: { ...home.heat, included: true },
      }
    case 'joiningSettled':
      return edit.isKept
        ? withJoiningEntries(home, edit.today)
        : withValue(home, ['questions', 'joining'], undefined)
    case 'settingsChanged': {
      const next = { ...home, ...edit.settings }
      return 'from' in edit.settings ? withValue(next, ['sharedIn'], undefined) : next
    }
    case 'questionsAnswered':
      return { ...home, questions: { ...home.questions, ...edit.questions } }
    case 'billCleared':
      return withValue(home, ['questions', `${edit.bill}Bill`], undefined)
    case 'recordsRemoved': {
      const { water = [], heat = [] } = edit.records
      return {
        ...home,
        water: withoutRecords(home.water, water),
        heat: withoutRecords(home.heat, heat),
      }
    }
    case 'fileImported':
      return edit.edits.reduce(edited, home)
    case 'recordsMoved':
      return withMovedRecords(home, edit.from, edit.tariffs)
    case 'setAsideRemoved':
      return keepingPlaces(home, (place) => !isAt(edit.place)(place))
    default: {
      const next = { ...home, [edit.service]: editedSupply(home[edit.service], home.facts, edit) }
      // A heat utility's bill, or picking one, tells how the home is heated.
      const isDistrict =
        edit.type === 'recordsAdded' ? edit.reason === 'billApplied' : edit.type === 'tariffPicked'
      const isNews = edit.service === 'heat' && isDistrict && wayOf(home.facts) !== 'district'
      return isNews ? { ...next, facts: { ...home.facts, heating: 'district' } } : next
    }
  }
}
