import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { HOME_BOUNDS } from '../../../home/facts.ts'
import { factsSchema } from '../../../home/schema.ts'
import { useDescribe, useFacts } from '../../context/home.tsx'
import { Form } from './Form.tsx'
import { figureSchema } from './schemas.ts'

const schema = z.extend(factsSchema, {
  floorArea: z.nullable(figureSchema(HOME_BOUNDS.floorArea, true)),
  people: z.nullable(figureSchema(HOME_BOUNDS.people, true)),
  dwellings: figureSchema(HOME_BOUNDS.dwellings),
})

/** Holds any of the fields that describe the home. */
export function FactsForm({ children }: { children: ReactNode }): ReactNode {
  return (
    <Form schema={schema} scope="facts" values={useFacts()} onChange={useDescribe()}>
      {children}
    </Form>
  )
}
