import { useLayoutEffect, useState } from 'react'
import { useForm, type UseFormReturn } from 'react-hook-form'
import type { Scenario } from '../../scenario/scenario.ts'

/** A store, not a context: React would search every chart for readers of a context at each key. */
export interface ScenarioForm {
  form: UseFormReturn<Scenario>
  /** A copy that stays the same object until a value changes. */
  current(): Scenario
  subscribe(listener: () => void): () => void
}

function storeFor(
  form: UseFormReturn<Scenario>,
  opening: Scenario,
): [ScenarioForm, () => () => void] {
  const listeners = new Set<() => void>()
  let [scenario, json] = [opening, JSON.stringify(opening)]
  // The form changes its values in place, and also reports when nothing has changed.
  function callback({ values }: { values: Scenario }): void {
    const next = JSON.stringify(values)
    if (next === json) return
    scenario = JSON.parse((json = next)) as Scenario
    listeners.forEach((listener) => listener())
  }
  function subscribe(listener: () => void): () => void {
    listeners.add(listener)
    return () => void listeners.delete(listener)
  }
  return [
    { form, current: () => scenario, subscribe },
    () => form.subscribe({ formState: { values: true }, callback }),
  ]
}

/** One form holds the whole scenario, so that no entry is lost when its field is out of sight. */
export function useScenarioForm(opening: Scenario): ScenarioForm {
  const form = useForm<Scenario>({ defaultValues: opening })
  const [[store, connect]] = useState(() => storeFor(form, opening))
  useLayoutEffect(() => connect(), [connect])
  return store
}
