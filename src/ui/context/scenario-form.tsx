import { createContext, type ReactNode, useContext, useLayoutEffect, useState } from 'react'
import { type Control, createFormControl } from 'react-hook-form'
import { valueAt, withValue } from '../../common/tree.ts'
import type { Scenario, ScenarioPath, SideView } from '../../scenario/scenario.ts'
import { asTried } from '../../scenario/trial.ts'
import type { Edit } from '../../state/edits.ts'
import { shownIn } from '../../state/state.ts'
import type { Store } from '../../state/store.ts'
import { resolver } from './resolver.ts'
import { useCurrent, useWorkspace } from './workspace.ts'

/** The fields being edited, and the scenario that they are a view of. */
interface ScenarioForm {
  control: Control<Scenario>
  /** Notes that a field is on the page, until the function that it gives is called. */
  track(name: ScenarioPath): () => void
  scenario(): Scenario
  edit(edit: Edit): void
  /** Has the fields follow every change that was not typed into them. */
  connect(): () => void
}

function formFor(store: Store, view: SideView | undefined): ScenarioForm {
  let known: { shown: Scenario; scenario: Scenario } | undefined
  function scenario(): Scenario {
    const shown = shownIn(store.current())
    if (known?.shown !== shown) known = { shown, scenario: view ? asTried(shown, view) : shown }
    return known.scenario
  }

  const form = createFormControl<Scenario>({
    defaultValues: scenario(),
    resolver,
    mode: 'onChange',
  })
  const mounted: ScenarioPath[] = []
  let followed = scenario()
  let isTyping = false

  function follow(): void {
    followed = scenario()
    // The form takes a missing value for its first one, so an untouched field is given null.
    const values = mounted
      .map((name) => name.split('.'))
      .reduce((all, path) => withValue(all, path, valueAt(all, path) ?? null), followed)
    form.reset(values, { keepErrors: true })
    void form.trigger()
  }

  return {
    control: form.control,
    track(name) {
      mounted.push(name)
      return () => void mounted.splice(mounted.indexOf(name), 1)
    },
    scenario,
    edit: (edit) => store.send({ type: 'edited', edit, view }),
    connect() {
      if (followed === scenario()) void form.trigger()
      else follow()
      const unsubscribe = store.subscribe(() => !isTyping && followed !== scenario() && follow())
      const stop = form.subscribe({
        formState: { values: true },
        callback({ type, name, values }) {
          if (type !== 'change' || !name) return
          const edit = { type: 'typed', path: name as ScenarioPath } as const
          const value = valueAt(values, name.split('.'))
          isTyping = true
          store.send({ type: 'edited', edit: { ...edit, value }, view })
          isTyping = false
          // A field must not go on showing what the state refused.
          if (followed === scenario()) queueMicrotask(follow)
          followed = scenario()
        },
      })
      return () => [unsubscribe, stop].forEach((end) => end())
    },
  }
}

const FormContext = createContext<ScenarioForm | undefined>(undefined)
const ScenarioContext = createContext<Scenario | undefined>(undefined)

interface Props {
  /** Keeps what is entered of the home to this side view. */
  view?: SideView
  children: ReactNode
}

export function ScenarioFormProvider({ view, children }: Props): ReactNode {
  const { store } = useWorkspace()
  const [form] = useState(() => formFor(store, view))
  useLayoutEffect(() => form.connect(), [form])
  // State of React's own, since a change to an outside store cannot be drawn as a transition.
  const [scenario, setScenario] = useState(form.scenario)
  useLayoutEffect(() => {
    const follow = (): void => setScenario(form.scenario())
    follow()
    return store.subscribe(follow)
  }, [form, store])
  return (
    <FormContext value={form}>
      <ScenarioContext value={scenario}>{children}</ScenarioContext>
    </FormContext>
  )
}

export function useScenarioForm(): ScenarioForm {
  return useContext(FormContext) as ScenarioForm
}

export function useEdit(): (edit: Edit) => void {
  return useScenarioForm().edit
}

/** Draws again only when what is picked from the scenario changes. */
export function useEntered<Picked>(pick: (scenario: Scenario) => Picked): Picked {
  const { scenario } = useScenarioForm()
  return useCurrent(() => pick(scenario()))
}

/** For what hangs on all of it, such as a total. It follows a key a frame later. */
export function useScenario(): Scenario {
  return useContext(ScenarioContext) as Scenario
}
