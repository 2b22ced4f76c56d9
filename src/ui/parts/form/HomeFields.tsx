import { memo, type ReactNode } from 'react'
import { homeEntries, isCompany } from '../../../home/facts.ts'
import { BUILDINGS, HOME_KINDS } from '../../../home/home.ts'
import { areaSlip, peopleSlip } from '../../../home/slips.ts'
import { DECADES } from '../../../home/usage/household.ts'
import { useDescribe, useEdit, useEntered, useFacts } from '../../context/home.tsx'
import { decadeName } from '../../context/language/messages.ts'
import { useWords } from '../../context/language/words.ts'
import { useWorkspace } from '../../context/workspace.ts'
import { TextButton, Tick } from '../../kit/controls.tsx'
import { useLasting } from '../../kit/use-settled.ts'
import { ChoiceField } from './choices.tsx'
import { FactsForm } from './FactsForm.tsx'
import { WayField } from './HeatingFields.tsx'
import { NumberField } from './NumberField.tsx'
import { SetAsideNotice } from './SetAsideNotice.tsx'
import { TownField } from './TownField.tsx'

export const BuildingField = memo(function BuildingField(): ReactNode {
  const { t } = useWords()
  const { tariffs, site } = useWorkspace()
  // A utility's customer is the building, so its own calculator has no flats.
  const kinds = site ? HOME_KINDS : ([...tariffs.values()][0]?.buildings ?? BUILDINGS)
  if (kinds.length < 2) return null
  return (
    <ChoiceField
      name="building"
      label={t('fields.building')}
      options={kinds.map((kind) => [kind, t(`buildings.${kind}`)])}
      radios={site ? 'grid' : 'row'}
    />
  )
})

export function AreaWarning(): ReactNode {
  const { t } = useWords()
  const { site } = useWorkspace()
  const describe = useDescribe()
  const slip = useLasting(useEntered(({ facts }) => areaSlip(facts)))
  if (!slip) return null
  const meant = slip === 'meantFlat' ? 'flat' : 'flats'
  return (
    <p className="warning">
      {t(`slips.${slip}`)}{' '}
      {site && slip !== 'meantPlot' && (
        <TextButton onClick={() => describe({ building: meant })}>
          {t(`slips.switchTo.${meant}`)}
        </TextButton>
      )}
    </p>
  )
}

export const AreaField = memo(function AreaField(): ReactNode {
  const { t } = useWords()
  const facts = useFacts()
  const isFlat = facts.building === 'flat'
  return (
    <NumberField
      name="floorArea"
      label={t(isFlat ? 'fields.flatArea' : 'fields.floorArea')}
      hint={t(isFlat ? 'hints.flatArea' : isCompany(facts) ? 'hints.wholeArea' : 'hints.floorArea')}
      opening={homeEntries(facts).floorArea}
      unit="m²"
    >
      <AreaWarning />
    </NumberField>
  )
})

export const DecadeField = memo(function DecadeField(): ReactNode {
  const words = useWords()
  return (
    <ChoiceField
      name="decade"
      label={words.t('fields.decade')}
      options={DECADES.map((decade) => [decade, decadeName(decade, words)])}
    />
  )
})

export const PeopleField = memo(function PeopleField(): ReactNode {
  const { t, number, quantity } = useWords()
  const facts = useFacts()
  const { people, floorArea } = homeEntries(facts)
  const slip = useLasting(peopleSlip(facts))
  return (
    <NumberField
      name="people"
      label={t('fields.people')}
      hint={t(isCompany(facts) ? 'hints.people' : 'hints.household')}
      opening={people}
    >
      {slip && (
        <p className="warning">
          {t(`slips.${slip}`, { people: number(people), area: quantity(floorArea, 'm²') })}
        </p>
      )}
    </NumberField>
  )
})

/** The five questions. */
export const HomeQuestions = memo(function HomeQuestions(): ReactNode {
  return (
    <FactsForm>
      <TownField />
      <BuildingField />
      <SetAsideNotice />
      <div className="abreast">
        <AreaField />
        <PeopleField />
      </div>
      <DecadeField />
    </FactsForm>
  )
})

export const SupplyQuestions = memo(function SupplyQuestions(): ReactNode {
  const { t } = useWords()
  const edit = useEdit()
  const hasWater = useEntered(({ water }) => water.included)
  return (
    <>
      <WayField mayLeaveOut />
      <Tick
        label={t('home.has.water')}
        checked={hasWater}
        onTick={(included) => edit({ type: 'serviceTicked', service: 'water', included })}
      />
    </>
  )
})
