import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import type { UsualYear } from '../../../home/home.ts'
import { usageBounds } from '../../../home/usage/read-usage.ts'
import { blankYear, usualYearOf } from '../../../home/usage/usual-year.ts'
import type { Service } from '../../../pricing/tariff/types.ts'
import { useEdit, useEntered, useFacts } from '../../context/home.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { Form } from './Form.tsx'
import { figureSchema } from './schemas.ts'

function schemaIn(inKwh: boolean): z.ZodMiniType<YearFields, YearFields> {
  const figure = figureSchema(usageBounds(inKwh))
  return z.object({ total: figure, months: z.array(figure) })
}

type YearFields = Pick<UsualYear, 'total' | 'months'>

const IN_KWH = schemaIn(true)
const IN_OWN_UNIT = schemaIn(false)

/** The usual year that is typed for the home as it is now, and the way to change it. */
export function useUsualYear(service: Service): [UsualYear, (changes: Partial<UsualYear>) => void] {
  const { today } = useWorkspace()
  const edit = useEdit()
  const facts = useFacts()
  const year =
    useEntered((home) => usualYearOf(home[service], home.facts)) ?? blankYear(facts, today)
  return [
    year,
    (changes) =>
      edit({
        type: 'recordTyped',
        service,
        record: { ...year, ...changes, source: 'typed', entered: today },
      }),
  ]
}

export function UsualYearForm({
  service,
  children,
}: {
  service: Service
  children: ReactNode
}): ReactNode {
  const [{ total, months, inKwh }, change] = useUsualYear(service)
  return (
    <Form
      schema={inKwh ? IN_KWH : IN_OWN_UNIT}
      scope={service}
      values={{ total, months }}
      onChange={change}
    >
      {children}
    </Form>
  )
}
