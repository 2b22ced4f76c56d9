import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { valueAt, withValue } from '../../common/tree.ts'
import type { Chosen } from '../../home/cost/choose-tariff.ts'
import { type Field, followsUsage } from '../../home/cost/fields.ts'
import { isCompany } from '../../home/facts.ts'
import type { HeatingComparison } from '../../home/heating/comparison.ts'
import { TAX_CREDIT } from '../../home/heating/finance.ts'
import {
  type HeatingEntries,
  OFFER_BOUNDS,
  TERM_BOUNDS,
  USUAL_TERMS,
} from '../../home/heating/terms.ts'
import { isWaterBorne, type Way, WAY_IDS, wayOf, WAYS } from '../../home/heating/ways.ts'
import type { Bounds } from '../../pricing/input-checks.ts'
import { PRICE_BOUNDS } from '../../pricing/request.ts'
import { FUEL_IDS } from '../../tariffs/fuels.ts'
import { useAnswer, useEntered, useFacts } from '../../ui/context/home.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { useHasProblem } from '../../ui/context/problems.ts'
import { Fold } from '../../ui/kit/Fold.tsx'
import { CheckField } from '../../ui/parts/form/choices.tsx'
import { Form } from '../../ui/parts/form/Form.tsx'
import { FuelPriceField } from '../../ui/parts/form/HeatingFields.tsx'
import { NumberField } from '../../ui/parts/form/NumberField.tsx'
import { figureSchema } from '../../ui/parts/form/schemas.ts'
import { TariffFields } from '../../ui/parts/form/TariffFields.tsx'

function mapped<Value>(
  bounds: Record<string, Bounds>,
  valueOf: (name: string, each: Bounds) => Value,
): Record<string, Value> {
  return Object.fromEntries(
    Object.entries(bounds).map(([name, each]) => [name, valueOf(name, each)]),
  )
}

const schema = z.object({
  ...mapped(TERM_BOUNDS, (_, bounds) => figureSchema(bounds)),
  offers: z.record(z.string(), z.object(mapped(OFFER_BOUNDS, (_, bounds) => figureSchema(bounds)))),
  fees: z.record(z.string(), figureSchema(PRICE_BOUNDS)),
  hasSpouse: z.boolean(),
})

function valuesOf(entries: HeatingEntries, town: string): z.output<typeof schema> {
  const entry = (...path: string[]): string => (valueAt(entries, path) as string | undefined) ?? ''
  const offers = WAY_IDS.map(
    (way) => [way, mapped(OFFER_BOUNDS, (name) => entry('offers', way, name))] as const,
  )
  return {
    ...mapped(TERM_BOUNDS, (name) => entry(name)),
    offers: Object.fromEntries(offers),
    fees: { [town]: entry('fees', town) },
    hasSpouse: entries.hasSpouse ?? false,
  }
}

/** What the town's lists ask that does not follow from the heat, such as the length of pipe. */
function ListFields({ district, fee }: HeatingComparison): ReactNode {
  const forms: (Chosen & { fields: readonly Field[] })[] = [district?.form, fee?.form].filter(
    (form) => !!form,
  )
  const all = forms.flatMap(({ fields }) => fields)
  const isAsked = (field: Field): boolean =>
    !followsUsage(field) && all.find(({ name }) => name === field.name) === field
  return forms.map((form, index) => (
    <TariffFields key={index} of={form} fields={form.fields.filter(isAsked)} />
  ))
}

function QuoteFold({ way, comparison }: { way: Way; comparison: HeatingComparison }): ReactNode {
  const { t } = useWords('heating')
  const facts = useFacts()
  const isTyped = useEntered(({ questions }) => !!questions.heating?.offers?.[way]?.investment)
  const hasFault = useHasProblem(
    (name) =>
      name.startsWith(`heating.offers.${way}.`) ||
      (way === 'district' && /^(inputs|heating\.fees)\./.test(name)),
  )
  const known = way === 'district' ? undefined : WAYS[way]
  const guide = isCompany(facts) ? undefined : known?.guidePrice?.value
  return (
    <Fold title={t(`heating.ways.${way}`)} startOpen={isTyped} demand={hasFault}>
      <NumberField
        name={`offers.${way}.investment`}
        label={t('labels.heating.investment')}
        hint={t(
          way === 'district'
            ? 'heating:substationHint'
            : guide
              ? 'heating:guideHint'
              : 'heating:quoteHint',
        )}
        unit="€"
        standIn={guide}
      />
      {way === 'district' && (
        <>
          <NumberField
            key={facts.town}
            name={`fees.${facts.town}`}
            label={t('labels.heating.fee')}
            hint={t('heating:feeHint')}
            unit="€"
          />
          <ListFields {...comparison} />
        </>
      )}
      {known && way !== 'electric' && (
        <NumberField
          name={`offers.${way}.factor`}
          label={t('labels.heating.factor')}
          hint={t('heating:factorHint')}
          standIn={known.factor.value}
        />
      )}
      {!isCompany(facts) && (
        <NumberField
          name={`offers.${way}.labour`}
          label={t('labels.heating.labour')}
          hint={t('heating:labourHint', { first: TAX_CREDIT.firstYear, last: TAX_CREDIT.lastYear })}
          unit="€"
        />
      )}
      <NumberField name={`offers.${way}.upkeep`} label={t('labels.heating.upkeep')} unit="€/year" />
    </Fold>
  )
}

function Assumptions({ present }: { present: Way }): ReactNode {
  const { t } = useWords('heating')
  const isHousehold = useEntered(({ facts }) => !isCompany(facts))
  const hasFault = useHasProblem(
    (name) =>
      /^heating\.(years|interest|radiators|renewal)|\.(oil|pellets|electricity)$/.test(name) ||
      name.startsWith(`heating.offers.${present}.`),
  )
  const ownFuel = present === 'district' ? undefined : WAYS[present].fuel
  return (
    <Fold title={t('heating:assumptions')} demand={hasFault}>
      <div className="abreast">
        <NumberField name="years" label={t('labels.heating.years')} standIn={USUAL_TERMS.years} />
        <NumberField
          name="interest"
          label={t('labels.heating.interest')}
          unit="%"
          standIn={USUAL_TERMS.interest}
        />
      </div>
      <NumberField
        name="renewal"
        label={t('labels.heating.renewal')}
        hint={t('heating:renewalHint')}
        unit="€"
      />
      <NumberField
        name={`offers.${present}.upkeep`}
        label={t('heating:presentUpkeep')}
        unit="€/year"
      />
      {!isWaterBorne(present) && (
        <NumberField name="radiators" label={t('labels.heating.radiators')} unit="€" />
      )}
      {FUEL_IDS.filter((fuel) => fuel !== ownFuel && fuel !== 'electricity').map((fuel) => (
        <FuelPriceField key={fuel} fuel={fuel} />
      ))}
      {isHousehold && <CheckField name="hasSpouse" label={t('heating:hasSpouse')} />}
    </Fold>
  )
}

/** The quotes, and what the sum assumes. */
export function HeatingForm({
  comparison,
  ways,
}: {
  comparison: HeatingComparison
  ways: readonly Way[]
}): ReactNode {
  const { t } = useWords('heating')
  const answer = useAnswer()
  const facts = useFacts()
  const entries = useEntered(({ questions }) => questions.heating) ?? {}
  return (
    <Form
      schema={schema}
      scope="heating"
      values={valuesOf(entries, facts.town)}
      onChange={(typed, path) =>
        answer({ heating: withValue(entries, path, valueAt(typed, path)) })
      }
    >
      <h2>{t('heating:quotes')}</h2>
      <div>
        {ways.map((way) => (
          <QuoteFold key={way} way={way} comparison={comparison} />
        ))}
      </div>
      <Assumptions present={wayOf(facts)} />
    </Form>
  )
}
