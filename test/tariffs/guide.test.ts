import { expect, test } from 'vitest'
import { checkFile } from '../../src/apps/cli/check.ts'
import { estimate, parseTariff, tariffs } from '../../src/index.ts'
import { tariffJsonSchema } from '../../src/pricing/tariff/json-schema.ts'
import { LIMITS } from '../../src/pricing/tariff/limits.ts'
import { scratch } from '../apps/cli/run.ts'
import { blocksIn, page } from '../package/documents.ts'
import { linesOf, twelve } from '../pricing/helpers.ts'
import { sampleWith } from '../pricing/sample.ts'

const { folder, write } = scratch()
const guide = page('tariff-guide.md')
const blocks = blocksIn(guide, 'json').map((block) => JSON.parse(block))
const files = blocks.filter((block) => 'version' in block)
const [nextYear, publication, ...otherParts] = blocks.filter((block) => !('version' in block))

const withList = (file: { lists?: unknown[] }, list: unknown) =>
  parseTariff({ ...file, lists: [...file.lists!, list] })

async function check(file: object): Promise<string> {
  const { lines } = await checkFile(write('mallila.json', JSON.stringify(file)), '2026-06')
  return lines.map((line) => line.slice(folder.length + 1)).join('\n')
}

test('no example is left out of these tests', () => {
  expect([files.length, otherParts]).toEqual([5, []])
})

test.each(files)('$id passes its own examples', async (file) => {
  expect(await check(file)).toMatch(/mallila.json: OK, \d examples? passed$/)
})

test('the check prints what the guide shows', async () => {
  expect(blocksIn(guide, 'console')).toEqual([
    `$ taksa check mallila.json\n${await check(files[0])}\n`,
  ])
})

test('next year’s list takes over in January, with every price confirmed', () => {
  const request = { from: '2026-12', usage: [3, 3], inputs: { flow: '0.2' } }
  const { months } = estimate(withList(files[0], nextYear), request)
  // 3 × 80 + 40, and 3 × 84 + 40.
  expect(months.map(({ net }) => net)).toEqual(['280.00', '292.00'])
  expect(months[1]!.lines.map(({ status }) => status)).toEqual(['confirmed', 'confirmed'])
})

test.each([
  ['helen-home', { annualUsage: 18 }],
  ['helen-property', { power: 100 }],
])('the next publication fits %s', (id, inputs) => {
  const request = { from: '2027-07', usage: twelve(1), inputs }
  const energy = linesOf(estimate(withList(tariffs[id]!, publication), request), 'energy')
  expect(energy.map(({ gross, status }) => `${gross} ${status}`)).toEqual(
    energy.map((_, index) => `${index + 1}.00 ${index < 6 ? 'confirmed' : 'forecast'}`),
  )
  expect(energy).toHaveLength(12)
})

test('the sample formulas give what their table says', () => {
  const rows = [...guide.matchAll(/\| `([^`]+)` +\| ([\d.]+) +\|$/gm)]
  expect(rows).toHaveLength(5)
  for (const [, amount, result] of rows) {
    const tariff = parseTariff(sampleWith({ 'charges[0].amount': amount }))
    const [line] = linesOf(estimate(tariff, { from: '2025-01', usage: [1] }), 'energy')
    expect(Number(line!.net)).toBe(Number(result))
  }
})

test('the limits are those of the code', () => {
  const stated = [...guide.split('## Limits')[1]!.matchAll(/\| (\d+) +\|/g)].map(([, n]) =>
    Number(n),
  )
  expect(stated).toEqual(Object.values({ ...LIMITS, fileBytes: LIMITS.fileBytes / 1024 }))
})

test('every field of the format is described', () => {
  const fields = new Set<string>()
  JSON.stringify(tariffJsonSchema(), (key, value) => {
    if (key === 'properties') for (const field of Object.keys(value)) fields.add(field)
    return value
  })
  expect(fields).toContain('upTo')
  const absent = [...fields].filter((field) => !guide.includes(`\`${field}\``))
  expect(absent.filter((field) => !guide.includes(`"${field}"`))).toEqual([])
})

test.each(Object.values(tariffs))(
  'docs/tariffs.md names the inputs and sources of $id',
  (tariff) => {
    const inputs = Object.entries(tariff.inputs ?? {})
      // The twelve monthly prices are given as a range.
      .filter(([, { when }]) => when !== "pricing == 'monthly'")
      .map(([id]) => `\`${id}\``)
    const links = (tariff.lists ?? []).flatMap(({ source }) => source.url ?? [])
    const text = page('tariffs.md')
    expect([tariff.id, ...inputs, ...links].filter((name) => !text.includes(name))).toEqual([])
  },
)
