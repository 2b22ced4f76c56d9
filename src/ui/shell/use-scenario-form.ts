import { useLayoutEffect, useState } from 'react'
import { useForm, type UseFormReturn } from 'react-hook-form'
import type { Scenario } from '../../scenario/scenario.ts'

/** One form holds the whole scenario, so that no entry is lost when its field is out of sight. */
export function useScenarioForm(opening: Scenario): [UseFormReturn<Scenario>, Scenario] {
  const form = useForm<Scenario>({ defaultValues: opening })
  const [scenario, setScenario] = useState(opening)
  useLayoutEffect(
    () =>
      form.subscribe({
        formState: { values: true },
        // The form changes its values in place, and also reports when nothing has changed.
        callback: ({ values }) => {
          const json = JSON.stringify(values)
          setScenario((last) => (JSON.stringify(last) === json ? last : JSON.parse(json)))
        },
      }),
    [form],
  )
  return [form, scenario]
}
