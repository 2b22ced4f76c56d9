import type { ReactNode } from 'react'
import type { ListForm } from '../../draft.ts'
import { BUILDINGS } from '../../../../home/home.ts'
import { useWords } from '../../../../ui/context/language/words.ts'
import { Tick } from '../../../../ui/kit/controls.tsx'
import { Fold } from '../../../../ui/kit/Fold.tsx'
import { Frame } from '../../../../ui/kit/Frame.tsx'
import { DraftNumber, DraftTick, Group, VatPick } from './controls.tsx'
import { useDraftField } from './editing.ts'
import { EnergyFields } from './EnergyFields.tsx'
import { FeeFields } from './FeeFields.tsx'
import { LinkField, NameFields, StartField } from './HeadingFields.tsx'

function BuildingTicks(): ReactNode {
  const { t } = useWords('editor')
  const label = t('editor:soldTo')
  const { value, error, change } = useDraftField<string[]>('buildings', label)
  return (
    <Frame id="sold-to" label={label} error={error} group>
      {BUILDINGS.map((building) => (
        <Tick
          key={building}
          label={t(`buildings.${building}`)}
          checked={value.includes(building)}
          onTick={(isSold) =>
            change(BUILDINGS.filter((each) => (each === building ? isSold : value.includes(each))))
          }
        />
      ))}
    </Frame>
  )
}

function WaterFields({ usage }: ListForm): ReactNode {
  const { t } = useWords('editor')
  return (
    <>
      <VatPick path="usage.vat" />
      <div className="price-fields narrow">
        <DraftNumber path="usage.water" label={t('editor:water')} unit="€/m³" />
        {usage.hasWastewater && (
          <DraftNumber path="usage.wastewater" label={t('editor:wastewater')} unit="€/m³" />
        )}
      </div>
    </>
  )
}

/** A new list of water or of heat, in the order in which such lists are printed. */
export function ListFormFields({ form }: { form: ListForm }): ReactNode {
  const { t } = useWords('editor')
  const isWater = form.service === 'water'
  return (
    <>
      <NameFields />
      <StartField />
      <Fold
        title={t('editor:aboutList')}
        startOpen={form.url !== '' || form.buildings.length < 3 || !form.usage.hasWastewater}
        demand={form.buildings.length === 0}
      >
        <LinkField />
        <BuildingTicks />
        {isWater && <DraftTick path="usage.hasWastewater" label={t('editor:hasWastewater')} />}
      </Fold>
      <Group title={t(`editor:usageFees.${form.service}`)}>
        {isWater ? <WaterFields {...form} /> : <EnergyFields {...form.usage} />}
      </Group>
      <FeeFields form={form} kind="basic" />
      <FeeFields form={form} kind="connection" />
    </>
  )
}
