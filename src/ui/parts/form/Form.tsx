import { zodResolver } from '@hookform/resolvers/zod'
import {
  createContext,
  type ReactNode,
  useContext,
  useEffect,
  useEffectEvent,
  useId,
  useLayoutEffect,
} from 'react'
import {
  type DefaultValues,
  type FieldValues,
  FormProvider,
  useController,
  useForm,
} from 'react-hook-form'
import * as z from 'zod/mini'
import { isSame } from '../../../common/tree.ts'
import type { FieldFault } from '../../../home/problems.ts'
import { useProblem } from '../../context/problems.ts'
import { faultIn } from './schemas.ts'

const ScopeContext = createContext('')

interface Props<Values extends FieldValues> {
  schema: z.ZodMiniType<Values, Values>
  /** What the home holds for the fields. */
  values: Values
  /** What the names of these fields start with in a `Problem`. */
  scope?: string
  /** Hears of each key, and of a mistake too: that must survive a reload like any other entry. */
  onChange(values: Values, path: string[]): void
  children: ReactNode
}

/** Fields that are saved as they are typed. */
export function Form<Values extends FieldValues>(props: Props<Values>): ReactNode {
  const { schema, values, scope = '', onChange, children } = props
  const form = useForm<Values>({
    resolver: zodResolver(schema),
    defaultValues: values as DefaultValues<Values>,
    mode: 'onChange',
  })
  const { subscribe, getValues, reset, trigger } = form

  const report = useEffectEvent(onChange)
  useEffect(() => {
    void trigger()
    return subscribe({
      formState: { values: true },
      callback: ({ type, name, values: typed }) =>
        void (type === 'change' && name && report(structuredClone(typed), name.split('.'))),
    })
  }, [subscribe, trigger])

  // An undo or another tab changes the home too. The `values` option would also reset at each key.
  useLayoutEffect(() => {
    if (isSame(values, getValues())) return
    reset(values)
    void trigger()
  })

  return (
    <FormProvider {...form}>
      <ScopeContext value={scope}>{children}</ScopeContext>
    </FormProvider>
  )
}

export interface BoundField<Held> {
  id: string
  /** Nullish while untouched. */
  value: Held | null | undefined
  fault: FieldFault | undefined
  change(value: Held): void
}

/** Ties a control to its field in the nearest form. */
export function useField<Held>(name: string): BoundField<Held> {
  const { field, fieldState } = useController({ name })
  const scope = useContext(ScopeContext)
  const problem = useProblem((each) => each === `${scope}.${name}`)
  return {
    id: useId(),
    value: field.value as Held,
    fault: problem ?? faultIn(fieldState.error?.message),
    change: field.onChange,
  }
}
