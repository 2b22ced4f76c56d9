import { type Field, figureOf } from '../../../home/cost/fields.ts'
import type { Words } from '../../context/language/words.ts'

/** What a field is priced with, in words. */
export function answerText(field: Field, words: Words): string {
  const { input, answer } = field
  if (input.type === 'boolean') return words.t(answer ? 'form.yes' : 'form.no')
  if (input.type === 'number') {
    const figure = figureOf(field)
    return figure ? words.quantity(figure, input.unit) : '–'
  }
  const labels = new Map(input.options.map(({ id, label }) => [id, words.text(label)]))
  return (
    words.list([field.standIn ?? answer].flat().flatMap((id) => labels.get(String(id)) ?? [])) ||
    '–'
  )
}
