import { useEffect, useState } from 'react'
import type { ScenarioForm } from '../ui/shell/use-scenario-form.ts'
import type { Session, SessionState } from './session.ts'
import { KEY } from './storage.ts'

/** Joins the form to the address and to storage. */
export function useSession(
  session: Session,
  { form, current, subscribe }: ScenarioForm,
): SessionState {
  const [state, setState] = useState(session.state)
  useEffect(() => {
    session.listen((next, shown) => {
      setState(next)
      if (shown) form.reset(shown)
    })
    const listening = new AbortController()
    const { signal } = listening
    addEventListener('popstate', () => session.arrive(), { signal })
    addEventListener('storage', ({ key }) => key === KEY && session.hearOtherTab(), { signal })
    return () => listening.abort()
  }, [session, form])
  useEffect(() => subscribe(() => session.edit(current())), [session, subscribe, current])
  return state
}
