import type { ReactNode } from 'react'
import type { ListForm } from '../../draft.ts'
import { monthsOfSeason } from '../../form/build.ts'
import { useWords } from '../../../../ui/context/language/words.ts'
import { type Option, Select, TextButton } from '../../../../ui/kit/controls.tsx'
import { Frame } from '../../../../ui/kit/Frame.tsx'
import { Cells } from './Cells.tsx'
import { DraftNumber, DraftPick, VatPick } from './controls.tsx'
import { useDraftField, useEditing } from './editing.ts'

type EnergyForm = ListForm['usage']

function Seasons({ seasons, unit, months }: EnergyForm): ReactNode {
  const { t, monthName, list } = useWords('editor')
  const { set } = useEditing()
  const label = t('editor:seasons')
  const { error, change } = useDraftField<EnergyForm['seasons']>('usage.seasons', label)
  const options = months.map((_, at): Option => [String(at + 1), monthName(at + 1)])
  const covered = seasons.flatMap(monthsOfSeason).map(String)
  const astray = options.filter(([month]) => covered.filter((each) => each === month).length !== 1)
  return (
    <Frame
      id="seasons"
      label={label}
      hint={t('editor:seasonsHint')}
      error={error && `${error} ${list(astray.map(([, name]) => name))}.`}
      group
    >
      {seasons.map((season, at) => {
        const number = at + 1
        return (
          <div key={at} className="season">
            {(['first', 'last'] as const).map((end) => (
              <Select
                key={end}
                aria-label={t(`editor:season.${end}`, { number })}
                value={String(season[end])}
                options={options}
                onPick={(month) => set(`usage.seasons.${at}.${end}`, Number(month))}
              />
            ))}
            <DraftNumber
              path={`usage.seasons.${at}.price`}
              label={t('editor:season.price', { number })}
              unit={unit}
            />
          </div>
        )
      })}
      <p className="buttons">
        {seasons.length < 12 && (
          <TextButton onClick={() => change([...seasons, { first: 1, last: 1, price: '' }])}>
            {t('editor:season.add')}
          </TextButton>
        )}
        {seasons.length > 2 && (
          <TextButton onClick={() => set('usage.seasons', seasons.slice(0, -1), true)}>
            {t('editor:season.remove')}
          </TextButton>
        )}
      </p>
    </Frame>
  )
}

export function EnergyFields(usage: EnergyForm): ReactNode {
  const { t, monthName, unit: unitName } = useWords('editor')
  const { set } = useEditing()
  const { shape, unit, months } = usage
  return (
    <>
      <DraftPick
        path="usage.shape"
        label={t('editor:energyShape')}
        options={(['flat', 'seasons', 'months'] as const).map((each) => [
          each,
          t(`editor:energyShapes.${each}`),
        ])}
        radios="row"
      />
      <div className="price-fields narrow">
        <VatPick path="usage.vat" />
        <DraftPick
          path="usage.unit"
          label={t('fields.unit')}
          options={['€/MWh', 'c/kWh'].map((each) => [each, unitName(each)])}
          radios="row"
        />
      </div>
      {shape === 'flat' && (
        <DraftNumber path="usage.energy" label={t('editor:energy')} unit={unit} />
      )}
      {shape === 'seasons' && <Seasons {...usage} />}
      {shape === 'months' && (
        <Cells
          title={t('editor:energy')}
          hint={t('editor:pasteHint')}
          withVat={usage.vat === 'included'}
          columns={[{ label: '', unit }]}
          rows={months.map((_, at) => monthName(at + 1))}
          cell={(row, _, label) => (
            <DraftNumber path={`usage.months.${row}`} label={label} unit={unit} beside={false} />
          )}
          onPaste={(cells, row) =>
            set(
              'usage.months',
              months.map((old, at) => cells[at - row]?.[0] ?? old),
              months.some(Boolean),
            )
          }
        />
      )}
    </>
  )
}
