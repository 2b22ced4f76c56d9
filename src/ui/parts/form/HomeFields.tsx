import { memo, type ReactNode } from 'react'
import { homeEntries, isCompany } from '../../../scenario/home.ts'
import { BUILDINGS, HOME_KINDS, type HomeKind, SERVICES } from '../../../scenario/scenario.ts'
import { areaSlip, peopleSlip } from '../../../scenario/slips.ts'
import { DECADES } from '../../../usage/household.ts'
import { decadeName } from '../../context/language/messages.ts'
import { useWords } from '../../context/language/words.ts'
import { useLasting } from '../../kit/use-settled.ts'
import { useEdit, useEntered } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { ChoiceField, CheckField } from './choices.tsx'
import { NumberField } from './NumberField.tsx'
import { TextButton } from '../../kit/controls.tsx'
import { TownField } from './TownField.tsx'

export const BuildingField = memo(function BuildingField(): ReactNode {
  const { t } = useWords()
  const { tariffs, site } = useWorkspace()
  const edit = useEdit()
  // A utility's customer is the building, so its own calculator has no flats.
  const kinds = site ? HOME_KINDS : ([...tariffs.values()][0]?.buildings ?? BUILDINGS)
  if (kinds.length < 2) return null
  return (
    <ChoiceField
      name="home.building"
      label={t('fields.building')}
      options={kinds.map((kind) => [kind, t(`buildings.${kind}`)])}
      radios={site ? 'grid' : 'row'}
      onPick={(kind) => edit({ type: 'kindChosen', kind: kind as HomeKind, tariffs })}
    />
  )
})

export function AreaDoubt(): ReactNode {
  const { t } = useWords()
  const { tariffs, site } = useWorkspace()
  const edit = useEdit()
  const slip = useLasting(useEntered(({ home }) => areaSlip(home)))
  if (!slip) return null
  const meant = slip === 'meantFlat' ? 'flat' : 'flats'
  return (
    <p className="doubt">
      {t(`slips.${slip}`)}{' '}
      {site && slip !== 'meantPlot' && (
        <TextButton onClick={() => edit({ type: 'kindChosen', kind: meant, tariffs })}>
          {t(`slips.switchTo.${meant}`)}
        </TextButton>
      )}
    </p>
  )
}

export const AreaField = memo(function AreaField(): ReactNode {
  const { t } = useWords()
  const home = useEntered((scenario) => scenario.home)
  const isFlat = home.building === 'flat'
  return (
    <NumberField
      name="home.floorArea"
      label={t(isFlat ? 'fields.flatArea' : 'fields.floorArea')}
      hint={t(isFlat ? 'hints.flatArea' : isCompany(home) ? 'hints.wholeArea' : 'hints.floorArea')}
      opening={homeEntries(home).floorArea}
      unit="m²"
    >
      <AreaDoubt />
    </NumberField>
  )
})

export const DecadeField = memo(function DecadeField(): ReactNode {
  const words = useWords()
  return (
    <ChoiceField
      name="home.decade"
      label={words.t('fields.decade')}
      options={DECADES.map((decade) => [decade, decadeName(decade, words)])}
    />
  )
})

export const PeopleField = memo(function PeopleField(): ReactNode {
  const { t, number, quantity } = useWords()
  const home = useEntered((scenario) => scenario.home)
  const { people, floorArea } = homeEntries(home)
  const slip = useLasting(peopleSlip(home))
  return (
    <NumberField
      name="home.people"
      label={t('fields.people')}
      hint={t(isCompany(home) ? 'hints.people' : 'hints.household')}
      opening={people}
    >
      {slip && (
        <p className="doubt">
          {t(`slips.${slip}`, { people: number(people), area: quantity(floorArea, 'm²') })}
        </p>
      )}
    </NumberField>
  )
})

/** The five questions. */
export function HomeQuestions(): ReactNode {
  return (
    <>
      <TownField />
      <BuildingField />
      <div className="abreast">
        <AreaField />
        <PeopleField />
      </div>
      <DecadeField />
    </>
  )
}

export const ServiceTicks = memo(function ServiceTicks(): ReactNode {
  const { t } = useWords()
  return (
    <div className="field">
      {SERVICES.map((service) => (
        <CheckField key={service} name={`${service}.included`} label={t(`home.has.${service}`)} />
      ))}
    </div>
  )
})
