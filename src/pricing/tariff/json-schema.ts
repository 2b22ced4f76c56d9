import * as z from 'zod/mini'
import { tariffSchema } from './schema.ts'

/** For editors, in draft 7, which the most of them read. Only the build imports this. */
export function tariffJsonSchema(): object {
  return {
    ...z.toJSONSchema(tariffSchema, { io: 'input', target: 'draft-7' }),
    title: 'Taksa tariff file',
  }
}
