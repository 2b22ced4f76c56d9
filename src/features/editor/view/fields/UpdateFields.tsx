import { type ReactNode, useMemo } from 'react'
import type { Update } from '../../draft.ts'
import { isChanged, nextStart, remarksOf } from '../../update/apply.ts'
import { priceGroups } from '../../update/groups.ts'
import { yearOf } from '../../../../common/month.ts'
import type { Tariff } from '../../../../pricing/tariff/types.ts'
import { useWords } from '../../../../ui/context/language/words.ts'
import { useWorkspace } from '../../../../ui/context/workspace.ts'
import { Tick } from '../../../../ui/kit/controls.tsx'
import { Fold } from '../../../../ui/kit/Fold.tsx'
import { DraftNumber, DraftPick, Group } from './controls.tsx'
import { useEditing } from './editing.ts'
import { GroupFields } from './GroupFields.tsx'
import { LinkField, NameFields, StartField } from './HeadingFields.tsx'

/** In per cent. */
const LARGE_RISE = 20

/** Each of a tariff's prices as it stands, beside a field for the new one. */
export function UpdateFields({ tariff, update }: { tariff: Tariff; update: Update }): ReactNode {
  const { t, text, month, list } = useWords('editor')
  const { set, faults } = useEditing()
  const groups = useMemo(() => priceGroups(tariff, update.from), [tariff, update.from])
  const remarks = remarksOf(tariff)
  const kept = groups.filter((group) => !isChanged(group, update))
  const { dropped, from, rise } = update
  const starts = [...new Set(groups.map(({ listing }) => listing.list.from))].sort()
  const lists = [...new Set(tariff.lists?.map((each) => each.from))].sort()
  const usual = nextStart(tariff, useWorkspace().today)
  const isCorrection = starts.includes(from)
  return (
    <>
      <h3>{text(tariff.name)}</h3>
      <StartField />
      {isCorrection && lists.length > 1 && (
        <p className="hint">{t('editor:otherLists', { months: list(lists.map(month)) })}</p>
      )}
      {!isCorrection && yearOf(from) !== yearOf(usual) && (
        <p className="warning">{t('editor:otherYear', { month: month(usual) })}</p>
      )}
      {(!isCorrection || rise) && (
        <DraftNumber
          path="rise"
          label={t('editor:rise')}
          hint={t('editor:riseHint', { months: list(starts.map(month)) })}
          unit="%"
          signed
        >
          {Number(rise) > LARGE_RISE && <p className="warning">{t('editor:largeRise')}</p>}
        </DraftNumber>
      )}
      <DraftPick
        path="vat"
        label={t('editor:newVat')}
        options={(['asBefore', 'excluded', 'included', 'each'] as const).map((each) => [
          each,
          t(`editor:vat.${each}`),
        ])}
      />
      <Group title={t(isCorrection ? 'editor:corrections' : 'editor:newPrices')}>
        <p className="hint">{t(groups.length > 0 ? 'editor:newPricesHint' : 'editor:noPrices')}</p>
        {groups.map((group) => (
          <GroupFields key={group.name} group={group} update={update} />
        ))}
        {kept.length > 0 && <p className="hint">{t('editor:kept', { count: kept.length })}</p>}
      </Group>
      <Fold
        title={t('editor:aboutUtility')}
        demand={['name', 'town', 'url'].some((path) => faults.has(path))}
      >
        <NameFields />
        <LinkField />
        {remarks.length > 0 && (
          <fieldset className="field">
            <legend>{t('editor:remarks')}</legend>
            {remarks.map(({ key, text: remark }) => (
              <Tick
                key={key}
                label={text(remark)}
                checked={!dropped.includes(key)}
                onTick={(isShown) =>
                  set(
                    'dropped',
                    isShown ? dropped.filter((each) => each !== key) : [...dropped, key],
                  )
                }
              />
            ))}
          </fieldset>
        )}
      </Fold>
    </>
  )
}
