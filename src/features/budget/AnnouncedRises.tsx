import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { includedServices } from '../../home/home.ts'
import { blankRise } from '../../home/prices/read-prices.ts'
import { storedAs } from '../../home/records.ts'
import { RISE_BOUNDS } from '../../pricing/request.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { useEdit, useEntered, useFacts, useHome } from '../../ui/context/home.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { useHasProblem } from '../../ui/context/problems.ts'
import { Fold } from '../../ui/kit/Fold.tsx'
import { Form } from '../../ui/parts/form/Form.tsx'
import { NumberField } from '../../ui/parts/form/NumberField.tsx'
import { figureSchema } from '../../ui/parts/form/schemas.ts'

const schema = z.object({ percent: figureSchema(RISE_BOUNDS) })

function RiseForm({ service, year }: { service: Service; year: number }): ReactNode {
  const { t } = useWords()
  const edit = useEdit()
  const blank = blankRise(useFacts(), year)
  const record = useEntered((home) => storedAs(home[service], blank)) ?? blank
  return (
    <Form
      schema={schema}
      values={{ percent: record.percent }}
      onChange={({ percent }) =>
        edit({ type: 'recordTyped', service, record: { ...record, percent } })
      }
    >
      <NumberField name="percent" label={t(`labels.rise.${service}`)} unit="%" signed />
    </Form>
  )
}

/** Utilities mostly announce next year's prices as a rise in per cent. */
export function AnnouncedRises({ year }: { year: number }): ReactNode {
  const { t } = useWords('budget')
  const home = useHome()
  const services = includedServices(home)
  const hasFault = useHasProblem((name) => name.includes(`.rise.${year}`))
  const isUsed = services.some(
    (service) => storedAs(home[service], blankRise(home.facts, year))?.percent,
  )
  return (
    <Fold key={year} title={t('budget:rises', { year })} demand={hasFault} startOpen={isUsed}>
      <p className="hint">{t('budget:risesHint', { before: year - 1 })}</p>
      {services.map((service) => (
        <RiseForm key={service} service={service} year={year} />
      ))}
    </Fold>
  )
}
