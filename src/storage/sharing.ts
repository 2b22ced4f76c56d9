import type { Month } from '../common/month.ts'
import { budgetYearOf } from '../home/cost/budget.ts'
import type { Home, Questions } from '../home/home.ts'
import { withoutSetAside } from '../home/set-aside.ts'
import {
  currentHome,
  type HomeList,
  type Page,
  shownHome,
  shownHomes,
  type State,
} from './state.ts'

const ASKED_ON: Partial<Record<Page, (keyof Questions)[]>> = {
  water: ['invoices', 'asMetered'],
  heat: ['invoices', 'asMetered'],
  use: ['usageService'],
  bill: ['billService', 'flatBill', 'waterBill', 'heatBill'],
  heating: ['heating', 'joining'],
  outlook: ['outlookTariff'],
  connection: ['connection'],
}

/** What the answer on the page rests on. A copied bill or another town's prices are not the reader's. */
export function sharedHomes(state: State, today: Month): HomeList {
  const { page } = state
  const shown = shownHome(state)
  const compared = shownHomes(state).homes.filter(({ isCompared }) => isCompared)
  const homes = (page === 'compare' && compared.length > 0 ? compared : [shown]).map(
    (home): Home => {
      const asked = (ASKED_ON[page] ?? []).map((name) => [name, home.questions[name]] as const)
      const questions: Questions = Object.fromEntries(
        asked.filter(([, answer]) => answer !== undefined),
      )
      if (page === 'budget' || page === 'compare') questions.budgetYear = budgetYearOf(shown, today)
      const { withVat } = shown
      return {
        ...withoutSetAside(home),
        questions,
        withVat,
        isCompared: true,
        sharedIn: home.sharedIn ?? today,
      }
    },
  )
  return { homes, current: currentHome({ homes, current: shown.id }).id }
}
