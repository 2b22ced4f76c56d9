import { expect, test } from 'vitest'
import { readPastedMonths } from '../../../src/home/usage/pasted-months.ts'
import { type MeterOptions, readMeterFile } from '../../../src/meter/index.ts'

const read = (text: string, options: MeterOptions) =>
  readMeterFile(text, options).then(
    (data) => ({ data }),
    () => undefined,
  )

async function pasted(text: string, first = 0, unit = 'm³') {
  const months = await readPastedMonths(text, { first, unit, language: 'fi', read })
  return months && Array.from({ length: 12 }, (_, index) => months[index] ?? '-').join(' ')
}

const YEAR = [14, 13, 15, 12, 11, 16, 18, 17, 12, 13, 14, 15]
const numbered = YEAR.map((figure, index) => `${index + 1}\t${figure}`).join('\n')

test.each([
  ['a column', YEAR.join('\r\n') + '\r\n'],
  ['a column and its total', [...YEAR, 170].join('\n')],
  ['a row after its heading', ['Vesi', ...YEAR].join('\t')],
  ['a row after an empty corner', ['', ...YEAR].join('\t')],
  ['month numbers beside the figures', numbered],
  ['the same with a heading and a total', `kk\tm3\n${numbered}\nYhteensä\t170`],
  [
    'month numbers over the figures',
    `${YEAR.map((_, index) => index + 1).join('\t')}\n${YEAR.join('\t')}`,
  ],
])('%s fills each month with its own figure', async (_, text) => {
  expect(await pasted(text)).toBe(YEAR.join(' '))
})

test('an empty first cell and a short total move nothing', async () => {
  expect(await pasted('\n13\n15')).toBe('- 13 15 - - - - - - - - -')
  expect(await pasted('14\t13\t15\t12\t54')).toBe('14 13 15 12 - - - - - - - -')
})

test('named months go where they belong, whichever field they are pasted into', async () => {
  const text = 'tammikuu\t\nhelmikuu\t2500\nmaaliskuu\t2100\nYhteensä\t4600'
  expect(await pasted(text, 7, 'kWh')).toBe('- 2500 2100 - - - - - - - - -')
})

test('cells that are no months are declined', async () => {
  expect(await pasted('a\tb\nc\td')).toBeUndefined()
})
