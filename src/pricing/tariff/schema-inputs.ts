import * as z from 'zod/mini'
import {
  about,
  building,
  decimal,
  formula,
  listOf,
  name,
  optionId,
  text,
  unit,
} from './schema-parts.ts'

const field = {
  label: text,
  help: z.optional(about('Where on a bill or a permit the figure is found.', text)),
  when: z.optional(about('A condition on earlier inputs. The field applies only then.', formula)),
  rare: z.optional(about('Folds the field away under "More options".', z.boolean())),
}

const options = listOf(
  z.strictObject({
    id: optionId,
    label: text,
    building: z.optional(
      about('The kinds of home that pick this option.', z.union([building, listOf(building)])),
    ),
    guessFor: z.optional(
      about('The kinds of home that start on this option, marked as a guess.', listOf(building)),
    ),
  }),
)

const bound = z.pipe(z.union([formula, z.number()]), z.transform(String))

const numberInput = z.strictObject({
  type: z.literal('number'),
  ...field,
  unit: z.optional(unit),
  min: about('The least value allowed: a number, or a formula on earlier inputs.', bound),
  max: about('The greatest value allowed: a number, or a formula on earlier inputs.', bound),
  default: z.optional(about('Used when nothing is given.', decimal)),
  example: z.optional(about('What the form opens with. A program must still give it.', decimal)),
  suggest: z.optional(
    about(
      'What the form can work the figure out from when the user does not know it.',
      z.enum(['floorArea', 'annualUsage', 'flow', 'contractPower', 'usagePower']),
    ),
  ),
  measured: z.optional(
    about('What a meter file can fill the field with.', z.enum(['returnTemperature'])),
  ),
  rangeIfUnknown: z.optional(
    about('Left out, a connection fee is also worked at min and max.', z.boolean()),
  ),
  includesVat: z.optional(
    about('Makes the input a price from the user’s bill: the VAT rate in it, as a formula.', bound),
  ),
  perInput: z.optional(
    about('The choice, of "month" and "year", that gives the period of this figure.', name),
  ),
  whatIf: z.optional(
    about(
      'A change worth trying, shown with what it would save.',
      z.strictObject({ value: about('The value to try, as a formula.', formula) }),
    ),
  ),
})

export const input = z.discriminatedUnion('type', [
  numberInput,
  z.strictObject({ type: z.literal('choice'), ...field, options, default: z.optional(optionId) }),
  z.strictObject({
    type: about(
      'set: one or more options. list: any number, with repeats.',
      z.enum(['set', 'list']),
    ),
    ...field,
    options,
    default: z.optional(listOf(optionId, 0)),
  }),
  z.strictObject({ type: z.literal('boolean'), ...field, default: z.optional(z.boolean()) }),
])
