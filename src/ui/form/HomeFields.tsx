import type { ReactNode } from 'react'
import { asBuilding } from '../../scenario/home-changes.ts'
import { homeEntries, isCompany } from '../../scenario/home.ts'
import { BUILDINGS, HOME_KINDS, type HomeKind } from '../../scenario/scenario.ts'
import { areaSlip, peopleSlip } from '../../scenario/slips.ts'
import { DECADES } from '../../usage/household.ts'
import { useWords } from '../language/words.ts'
import { useLasting } from '../shell/use-settled.ts'
import { useScenario, useWorkspace } from '../shell/workspace.ts'
import { ChoiceField } from './choices.tsx'
import { NumberField } from './NumberField.tsx'

export function BuildingField(): ReactNode {
  const { t } = useWords()
  const { update, tariffs, site } = useWorkspace()
  // A utility's customer is the building, so its own calculator has no flats.
  const kinds = site ? HOME_KINDS : BUILDINGS
  return (
    <ChoiceField
      name="home.building"
      label={t('fields.building')}
      value={useScenario().home.building}
      options={kinds.map((kind) => [kind, t(`buildings.${kind}`)])}
      radios={site ? 'grid' : 'row'}
      onPick={(kind) => update((now) => asBuilding(now, kind as HomeKind, tariffs))}
    />
  )
}

export function AreaDoubt(): ReactNode {
  const { t } = useWords()
  const { update, tariffs, site } = useWorkspace()
  const slip = useLasting(areaSlip(useScenario().home))
  if (!slip) return null
  const meant = slip === 'meantFlat' ? 'flat' : 'flats'
  return (
    <p className="doubt">
      {t(`slips.${slip}`)}{' '}
      {site && slip !== 'meantPlot' && (
        <button
          type="button"
          className="link"
          onClick={() => update((now) => asBuilding(now, meant, tariffs))}
        >
          {t(`slips.switchTo.${meant}`)}
        </button>
      )}
    </p>
  )
}

export function AreaField(): ReactNode {
  const { t } = useWords()
  const { home } = useScenario()
  const isFlat = home.building === 'flat'
  return (
    <NumberField
      name="home.floorArea"
      label={t(isFlat ? 'fields.flatArea' : 'fields.floorArea')}
      hint={t(isFlat ? 'hints.flatArea' : isCompany(home) ? 'hints.wholeArea' : 'hints.floorArea')}
      value={homeEntries(home).floorArea}
      unit="m²"
    >
      <AreaDoubt />
    </NumberField>
  )
}

export function DecadeField(): ReactNode {
  const { t } = useWords()
  return (
    <ChoiceField
      name="home.decade"
      label={t('fields.decade')}
      value={useScenario().home.decade}
      options={DECADES.map((decade) => [
        decade,
        decade === '1910' || decade === '2010' || decade === 'unknown'
          ? t(`decades.${decade}`)
          : t('decades.of', { decade }),
      ])}
    />
  )
}

export function PeopleField(): ReactNode {
  const { t, number, quantity } = useWords()
  const { home } = useScenario()
  const { people, floorArea } = homeEntries(home)
  const slip = useLasting(peopleSlip(home))
  return (
    <NumberField
      name="home.people"
      label={t('fields.people')}
      hint={isCompany(home) && t('hints.people')}
      value={people}
    >
      {slip && (
        <p className="doubt">
          {t(`slips.${slip}`, { people: number(people), area: quantity(floorArea, 'm²') })}
        </p>
      )}
    </NumberField>
  )
}
