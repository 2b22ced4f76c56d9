import { createContext, useContext } from 'react'
import type { ListForm, Update } from '../../draft.ts'
import { type DraftFaults, isMissing } from '../../reading.ts'
import { valueAt } from '../../../../common/tree.ts'
import type { Fault } from '../../../../pricing/input-checks.ts'
import { useWords } from '../../../../ui/context/language/words.ts'

/** The form or the update that is being filled in. A field names its place by a path. */
export interface Editing {
  values: ListForm | Update | undefined
  faults: DraftFaults
  /** An empty field is no fault until the user asks what is missing. */
  showsMissing: boolean
  set(path: string, value: unknown, isUndoable?: boolean): void
}

export const EditingContext = createContext<Editing | undefined>(undefined)

export function useEditing(): Editing {
  return useContext(EditingContext) as Editing
}

export interface DraftField<Held> {
  value: Held
  /** Of a figure. */
  fault?: Fault
  /** Of anything else, in words. */
  error?: string
  change(value: Held): void
}

export function useDraftField<Held = string | undefined>(
  path: string,
  label = '',
): DraftField<Held> {
  const { t } = useWords('editor')
  const { values, faults, showsMissing, set } = useEditing()
  const found = faults.get(path)
  const shown = found && (showsMissing || !isMissing(found)) ? found : undefined
  return {
    value: valueAt(values, path.split('.')) as Held,
    ...(typeof shown === 'string'
      ? { error: t(`editor:fault.${shown}`, { label }) }
      : { fault: shown }),
    change: (value) => set(path, value),
  }
}
