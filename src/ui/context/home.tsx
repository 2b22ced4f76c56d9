import { createContext, type ReactNode, useContext, useDeferredValue } from 'react'
import type { Facts, Home, Questions } from '../../home/home.ts'
import type { Edit } from '../../storage/edits.ts'
import { shownHome } from '../../storage/state.ts'
import { useCurrent, useWorkspace } from './workspace.ts'

const HomeContext = createContext<Home | undefined>(undefined)

export function HomeProvider({ children }: { children: ReactNode }): ReactNode {
  const home = useDeferredValue(useCurrent(shownHome))
  return <HomeContext value={home}>{children}</HomeContext>
}

/** For what hangs on the whole home, such as a total. It follows a key in work that the next can interrupt. */
export function useHome(): Home {
  return useContext(HomeContext) as Home
}

/** For a field. Draws again at once, but only when what is picked from the home changes. */
export function useEntered<Picked>(pick: (home: Home) => Picked): Picked {
  return useCurrent((state) => pick(shownHome(state)))
}

export function useFacts(): Facts {
  return useEntered(({ facts }) => facts)
}

export function useEdit(): (edit: Edit) => void {
  const { store } = useWorkspace()
  return (edit) => store.send({ type: 'edited', edit })
}

/** An embed has one building, so there the records follow a change of its town or kind. */
export function useDescribe(): (facts: Partial<Facts>) => void {
  const { site, tariffs } = useWorkspace()
  const edit = useEdit()
  return (facts) => edit({ type: 'described', facts, movingRecords: site ? undefined : tariffs })
}

export function useAnswer(): (questions: Questions) => void {
  const edit = useEdit()
  return (questions) => edit({ type: 'questionsAnswered', questions })
}

export function newHomeId(): string {
  return Math.random().toString(36).slice(2, 8)
}
