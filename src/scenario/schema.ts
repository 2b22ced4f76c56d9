import * as z from 'zod/mini'
import { MONTH_PATTERN } from '../common/month.ts'
import { MAX_MONTHS } from '../pricing/request.ts'
import { PLACES } from '../tariffs/towns.ts'
import { STATIONS } from '../usage/climate.ts'
import { DECADES } from '../usage/household.ts'
import { ELSEWHERE, HOME_KINDS, MAX_KEPT, type Scenario } from './scenario.ts'

const text = z.string().check(z.maxLength(200))
const month = z.string().check(z.regex(MONTH_PATTERN))
const decimal = text.check(z.regex(/^\d{1,9}(\.\d+)?$/))
const flag = z.boolean()

function byName<Value extends z.ZodMiniType>(
  value: Value,
): z.ZodMiniOptional<z.ZodMiniRecord<typeof text, z.ZodMiniOptional<Value>>> {
  return z.optional(z.record(text, z.optional(value)))
}

const part = z.object({
  included: flag,
  tariff: text,
  mode: z.enum(['year', 'months', 'meter']),
  inKwh: flag,
  year: text,
  months: z.array(text).check(z.minLength(12), z.maxLength(12)),
  meter: z.nullable(
    z.object({
      from: month,
      usage: z.array(decimal).check(z.minLength(1), z.maxLength(MAX_MONTHS)),
      incomplete: z.array(month),
    }),
  ),
})

const answers = byName(z.union([text, flag, z.array(text)]))

const own = z.optional(
  z.object({
    withVat: z.optional(flag),
    prices: byName(text),
    fees: byName(text),
    feesPer: byName(z.enum(['month', 'year'])),
  }),
)

const publication = z.object({
  from: month,
  withVat: flag,
  prices: z.array(decimal).check(z.minLength(12), z.maxLength(12)),
})

const entries = z.object({
  inputs: answers,
  changed: answers,
  own,
  ownConnection: own,
  publication: z.optional(z.nullable(publication)),
})

/** A scenario, in a link and in storage alike. It reads every earlier version too. */
export const scenarioSchema: z.ZodMiniType<Scenario> = z.object({
  name: text,
  from: z.union([month, z.enum([''])]),
  withVat: flag,
  yearlyRise: text,
  home: z.object({
    town: z.enum([...PLACES.keys(), ELSEWHERE]),
    station: z.enum(STATIONS),
    building: z.enum(HOME_KINDS),
    floorArea: z.nullable(text),
    people: z.nullable(text),
    decade: z.enum(DECADES),
    dwellings: text,
  }),
  water: part,
  heat: part,
  connection: z.object({ tariff: text, change: flag }),
  billing: z.object({ advance: text, large: flag, final: flag }),
  tariffs: z.record(text, z.optional(entries)),
})

export const savedSchema = z.object({
  scenario: scenarioSchema,
  kept: z.array(scenarioSchema).check(z.maxLength(MAX_KEPT)),
})
