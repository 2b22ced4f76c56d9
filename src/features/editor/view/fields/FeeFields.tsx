import type { ReactNode } from 'react'
import type { ListForm } from '../../draft.ts'
import { LABELS } from '../../form/labels.ts'
import { type FeeKind, feeUnit, partsOf, QUANTITY_UNITS, SHAPES } from '../../form/parts.ts'
import { BUILDINGS } from '../../../../home/home.ts'
import { useWords } from '../../../../ui/context/language/words.ts'
import { Fold } from '../../../../ui/kit/Fold.tsx'
import { GrowingCells } from './Cells.tsx'
import { DraftNumber, DraftPick, DraftTick, Group, VatPick } from './controls.tsx'

interface Props {
  form: ListForm
  kind: FeeKind
}

/** One field for each service that has a price of its own. */
function PartFields({
  form,
  kind,
  of,
  quantity,
}: Props & { of: 'prices' | 'least'; quantity?: string }): ReactNode {
  const { text } = useWords('editor')
  return (
    <div className="price-fields narrow">
      {partsOf(form, kind).map(({ index, name }) => (
        <DraftNumber
          key={index}
          path={`${kind}.${of}.${index}`}
          label={[LABELS[name], ...(of === 'least' ? [LABELS.least] : [])].map(text).join(', ')}
          unit={feeUnit(form[kind], kind, quantity)}
        />
      ))}
    </div>
  )
}

function MeterFields({ form, kind }: Props): ReactNode {
  const { t } = useWords('editor')
  const fee = form[kind]
  const parts = partsOf(form, kind)
  const names = [
    parts.some(({ index }) => index === 1) ? 'water' : 'fee',
    'wastewater',
    'stormwater',
  ] as const
  return (
    <GrowingCells
      title={t('editor:meters')}
      hint={`${t('editor:metersHint')} ${t('editor:pasteHint')}`}
      path={`${kind}.meters`}
      grid={fee.meters}
      withVat={fee.vat === 'included'}
      columns={[
        { at: 0, label: t('editor:size') },
        ...parts.map(({ index }) => ({
          at: index + 1,
          label: t(`editor:column.${names[index]}`),
          unit: feeUnit(fee, kind),
        })),
      ]}
    />
  )
}

function AreaFields(props: Props): ReactNode {
  const { t } = useWords('editor')
  const { form, kind } = props
  const { classes, least } = form[kind]
  return (
    <>
      <PartFields {...props} of="prices" quantity={QUANTITY_UNITS.area} />
      <fieldset className="field">
        <legend>{t('editor:factors')}</legend>
        <p className="hint">{t('editor:factorsHint')}</p>
        <div className="months factors">
          {BUILDINGS.map(
            (building, at) =>
              form.buildings.includes(building) && (
                <DraftNumber
                  key={building}
                  path={`${kind}.factors.${at}`}
                  label={t(`buildings.${building}`)}
                  standIn="1"
                />
              ),
          )}
        </div>
      </fieldset>
      <Fold title={t('editor:areaMore')} startOpen={[...least, ...classes.flat()].some(Boolean)}>
        <p className="hint">{t('editor:leastHint')}</p>
        <PartFields {...props} of="least" />
        <GrowingCells
          title={t('editor:classes')}
          hint={t('editor:classesHint')}
          path={`${kind}.classes`}
          grid={classes}
          withVat={false}
          columns={[
            { at: 0, label: t('editor:class') },
            { at: 1, label: t('editor:countedAs'), unit: 'm²' },
          ]}
        />
      </Fold>
    </>
  )
}

function BandFields({ form, kind, by }: Props & { by: 'flow' | 'power' }): ReactNode {
  const { t } = useWords('editor')
  const fee = form[kind]
  return (
    <>
      <DraftNumber
        path={`${kind}.k`}
        label={t('editor:k')}
        hint={t(`editor:formula.${by}`)}
        standIn="1"
      />
      <GrowingCells
        title={t('editor:bands')}
        hint={`${t(`editor:bandsHint.${by}`)} ${t('editor:pasteHint')}`}
        path={`${kind}.bands`}
        grid={fee.bands}
        withVat={fee.vat === 'included'}
        columns={[
          { at: 0, label: t(`editor:band.${by}`) },
          { at: 1, label: 'a', unit: feeUnit(fee, kind) },
          { at: 2, label: 'b', unit: feeUnit(fee, kind, QUANTITY_UNITS[by]) },
        ]}
      />
    </>
  )
}

/** A basic fee or a connection fee, in whichever shape the list gives it. */
export function FeeFields(props: Props): ReactNode {
  const { t, text } = useWords('editor')
  const { form, kind } = props
  const { shape } = form[kind]
  const isWater = form.service === 'water'
  return (
    <Group title={text(LABELS[kind])}>
      <DraftPick
        path={`${kind}.shape`}
        label={t(`editor:shape.${kind}`)}
        options={SHAPES[form.service][kind].map((each) => [each, t(`editor:shapes.${each}`)])}
      />
      {shape !== 'none' && (
        <>
          <div className="price-fields narrow">
            <VatPick path={`${kind}.vat`} mayBeFree={kind === 'connection'} />
            {kind === 'basic' && (
              <DraftPick
                path="basic.per"
                label={t('editor:per')}
                options={(['month', 'year'] as const).map((each) => [each, t(`total.${each}`)])}
                radios="row"
              />
            )}
          </div>
          {isWater && form.usage.hasWastewater && (
            <DraftPick
              path={`${kind}.split`}
              label={t('editor:split')}
              options={(['each', 'same', 'one'] as const).map((each) => [
                each,
                t(`editor:splits.${each}`),
              ])}
            />
          )}
          {isWater && (
            <DraftTick path={`${kind}.hasStormwater`} label={t('editor:hasStormwater')} />
          )}
        </>
      )}
      {shape === 'fixed' && <PartFields {...props} of="prices" />}
      {shape === 'meter' && <MeterFields {...props} />}
      {shape === 'area' && <AreaFields {...props} />}
      {(shape === 'flow' || shape === 'power') && <BandFields {...props} by={shape} />}
    </Group>
  )
}
