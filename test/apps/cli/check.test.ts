import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { checkFile } from '../../../src/apps/cli/check.ts'
import { sample, sampleWith, text } from '../../pricing/sample.ts'
import { ROOT, scratch } from './run.ts'

const { folder, write } = scratch()
const json = (file: object) => JSON.stringify(file, null, 2)
const finnish = json(sampleWith({ name: text('Lämpö') }))
const lineWith = (content: string, part: string) =>
  content.split('\n').findIndex((line) => line.includes(part)) + 1

async function check(content: string | Uint8Array, today = '2025-06') {
  const file = write('t.json', content)
  const { sound, lines } = await checkFile(file, today)
  return { sound, output: lines.join('\n').replaceAll(file, 't.json') }
}

async function faultsOf(content: string | Uint8Array): Promise<string> {
  const { sound, output } = await check(content)
  expect(sound).toBe(false)
  return output
}

const builtIn = join(ROOT, 'src/tariffs/files')
test.each(readdirSync(builtIn))('the built-in %s has no fault', async (name) => {
  expect(await checkFile(join(builtIn, name), '2026-01')).toMatchObject({ sound: true })
})

describe('reading a file', () => {
  test.each([
    ['a byte-order mark', `\uFEFF${finnish}`],
    ['Windows line ends', finnish.replaceAll('\n', '\r\n')],
    ['a price as a JSON number', finnish.replace('"80.00"', '80.00')],
  ])('%s is no fault', async (_, content) => {
    expect(await check(content)).toEqual(await check(finnish))
    expect((await check(content)).output).toContain('t.json: OK, no examples to run')
  })

  const wide = () => Buffer.from(`\uFEFF${finnish}`, 'utf16le')
  test.each([
    [wide(), 'is saved as UTF-16'],
    [wide().swap16(), 'is saved as UTF-16'],
    [wide().subarray(2), 'is saved as UTF-16'],
    [Buffer.from(finnish, 'latin1'), 'is not UTF-8 on line 5, but likely Windows-1252'],
    [Buffer.from('PK\x03\x04\x14\0\0\0'), 'is not text'],
    ['\n', 'is empty'],
    [finnish + ' '.repeat(5_000_000), 'is over the limit of 256 kB'],
    ['['.repeat(100_000) + ']'.repeat(100_000), 'must be an object'],
  ])('case %# is refused with its cause', async (content, cause) => {
    expect(await faultsOf(content)).toContain(`t.json: fault: The file ${cause}`)
  })

  test.each([
    [join(folder, 'absent.json'), 'does not exist'],
    [folder, 'is a folder'],
  ])('path %# cannot be read', async (path, cause) => {
    const { sound, lines } = await checkFile(path, '2025-06')
    expect([sound, lines[0]]).toEqual([false, expect.stringContaining(cause)])
  })
})

describe('a fault has its line, its path and its mend', () => {
  const line = lineWith(finnish, '"80.00"')

  test.each([
    ['"80,00"', 'lists[0].prices.energy has a decimal comma. Write it with a point: "80.00".'],
    ['80,00', `The file has a decimal comma on line ${line}.`],
    ['“80.00”', 'The file is not JSON'],
    ['"80.00", "energy": "8"', 'lists[0].prices.energy is given twice. Keep one.'],
  ])('the price %s', async (price, fault) => {
    expect(await faultsOf(finnish.replace('"80.00"', price))).toContain(
      `t.json:${line}: fault: ${fault}`,
    )
  })

  test('a missing field has the line of the part that lacks it', async () => {
    // The first charge opens on the line after that of the list.
    const line = json(sampleWith({})).split('\n').indexOf('  "charges": [') + 2
    expect(await faultsOf(json(sampleWith({ 'charges[0].amount': undefined })))).toBe(
      `t.json:${line}: fault: charges[0].amount is missing. Add it.\nt.json: 1 fault`,
    )
  })

  test.each([
    [{ 'charges[0].amount': 'energy / (power - 10)' }, 'divides by zero'],
    [{ 'tables.area.rows[1].factor': null }, '"zone":"south"'],
  ])('a formula that parses but cannot be worked: %j', async (changes, fault) => {
    expect(await faultsOf(json(sampleWith(changes)))).toContain(fault)
  })

  test.each([
    json({ ...sample(), '\x1b[2J\x9b31m\u202e\r\nOK': 1 }),
    json(sampleWith({ 'charges[0].when': "zone == '\x1b]0;title\x07'" })),
    '[\x1b[2J]',
  ])('text %# cannot drive the terminal or forge a line', async (content) => {
    const lines = (await faultsOf(content)).split('\n')
    expect(lines).toHaveLength(2)
    expect(lines[0]).toContain('\\u001b')
    expect(lines[0]).not.toMatch(/[\p{Cc}\p{Cf}]/u)
  })
})

describe('worked examples', () => {
  // 2 MWh at 80 €, and a twelfth of 12 €.
  const request = { from: '2025-01', usage: [2] }
  const withExample = (expected: object, change = {}, call = 'estimate') =>
    json(sampleWith({ examples: [{ call, request: { ...request, ...change }, expected }] }))

  test('pass when the tariff agrees', async () => {
    const content = withExample({ net: 161, gross: '202.06', monthlyGross: ['202.06'] })
    expect((await check(content)).output).toContain('t.json: OK, 1 example passed')
  })

  test.each([
    [withExample({ net: '161.01' }), 'expected.net is 161.01, but the tariff gives 161.00'],
    [withExample({ gross: '161' }), 'energy 2 × 80.00 = 160.00'],
    [withExample({ monthlyGross: ['202.05'] }), 'expected.monthlyGross[0] is 202.05'],
    [withExample({ monthlyGross: ['202.06', '1'] }), 'has 2 figures for 1 months'],
    [withExample({ net: 1 }, { usage: ['2,5'] }), 'request.usage[0] is not a plain number'],
    [withExample({ net: 1 }, { inputs: { power: 5000 } }), 'request.inputs.power is too large'],
    [withExample({ net: 1 }, { ownFees: 1 }), 'request.ownFees is not one of'],
    [withExample({ net: 1 }, {}, 'connectionFee'), 'Add "connection" to the tariff'],
  ])('case %# fails', async (content, fault) => {
    expect(await faultsOf(content)).toContain(fault)
  })
})

describe('old prices are a note, not a fault', () => {
  const six = Array(6).fill('1')
  const published = sampleWith({ 'lists[0].prices.energy': { confirmed: six, forecast: six } })

  test.each([
    ['2024-12', sample(), 'note: The first list starts in 2025-01'],
    ['2026-01', sample(), 'note: The prices of energy, band ran out after 2025-12'],
    ['2025-07', published, 'note: The prices of energy are only a forecast'],
  ])('in %s', async (today, file, warning) => {
    const verdict = await check(json(file), today)
    expect(verdict).toEqual({ sound: true, output: expect.stringContaining(warning) })
  })

  test('there is none in the list’s last month', async () => {
    expect((await check(json(sample()), '2025-12')).output).not.toContain('ran out')
  })
})

test('a slip is a warning with its line, the bills are printed, and the file still passes', async () => {
  const content = json(sampleWith({ town: 'espoo', 'lists[0].prices.energy': '800.00' }))
  const { sound, output } = await check(content)
  expect(sound).toBe(true)
  expect(output).toContain(
    `t.json:${lineWith(content, '800.00')}: warning: lists[0].prices.energy: Energy`,
  )
  // (18 × 800 + 12) × 1.255
  expect(output).toContain('t.json: bill: House, 18 MWh: 18087.06 € a year from 2025-01, with VAT')
})
