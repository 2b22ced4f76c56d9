import type { ReactNode } from 'react'
import type { Building } from '../../pricing/tariff/types.ts'
import { asBuilding, inTown } from '../../scenario/home-changes.ts'
import { homeEntries, isOddArea } from '../../scenario/home.ts'
import { BUILDINGS, ELSEWHERE } from '../../scenario/scenario.ts'
import { TOWNS } from '../../tariffs/catalogue.ts'
import { STATIONS } from '../../usage/climate.ts'
import { DECADES } from '../../usage/household.ts'
import { useWords } from '../language/words.ts'
import { useScenario, useWorkspace } from '../shell/workspace.ts'
import { ChoiceField } from './choices.tsx'
import { NumberField } from './NumberField.tsx'

export function TownField(): ReactNode {
  const { t } = useWords()
  const { update } = useWorkspace()
  const towns = [...TOWNS].map(([id, { name }]) => [id, name] as const)
  return (
    <ChoiceField
      name="home.town"
      label={t('fields.town')}
      value={useScenario().home.town}
      options={[...towns, [ELSEWHERE, t('home.elsewhere')]]}
      onPick={(town) => update((scenario) => inTown(scenario, town))}
    />
  )
}

export function StationField(): ReactNode {
  const { t } = useWords()
  const { home } = useScenario()
  if (home.town !== ELSEWHERE) return null
  return (
    <ChoiceField
      name="home.station"
      label={t('fields.station')}
      hint={t('hints.station')}
      value={home.station}
      options={STATIONS.map((station) => [station, station])}
    />
  )
}

export function BuildingField(): ReactNode {
  const { t } = useWords()
  const { update, tariffs } = useWorkspace()
  return (
    <ChoiceField
      name="home.building"
      label={t('fields.building')}
      value={useScenario().home.building}
      options={BUILDINGS.map((building) => [building, t(`buildings.${building}`)])}
      radios="row"
      onPick={(building) => update((now) => asBuilding(now, building as Building, tariffs))}
    />
  )
}

export function AreaDoubt(): ReactNode {
  const { t } = useWords()
  return isOddArea(useScenario().home) && <p className="doubt">{t('hints.oddArea')}</p>
}

export function AreaField(): ReactNode {
  const { t } = useWords()
  const { home } = useScenario()
  return (
    <NumberField
      name="home.floorArea"
      label={t('fields.floorArea')}
      hint={t(home.building === 'detached' ? 'hints.floorArea' : 'hints.wholeArea')}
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
  const { t } = useWords()
  const { home } = useScenario()
  return (
    <NumberField
      name="home.people"
      label={t('fields.people')}
      hint={home.building !== 'detached' && t('hints.people')}
      value={homeEntries(home).people}
    />
  )
}
