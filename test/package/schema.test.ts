import { readFileSync } from 'node:fs'
import { Ajv } from 'ajv'
import { expect, test } from 'vitest'
import { tariffs } from '../../src/index.ts'
import { sampleWith } from '../pricing/sample.ts'
import frozen from '../tariffs/frozen/version-1.json'

const built = new URL('../../dist/site/tariff.schema.json', import.meta.url)
const schema = JSON.parse(readFileSync(built, 'utf8'))
const validate = new Ajv({ allowUnionTypes: true }).compile(schema)

test.each([...Object.values(tariffs), frozen])('$id is valid by the built schema', (file) => {
  validate(file)
  expect(validate.errors).toBeNull()
})

test.each([
  [{ $schema: './tariff.schema.json', 'lists[0].prices.energy': 80.5 }, true],
  [{ 'lists[0].prices.energy': '80,5' }, false],
  [{ 'lists[0].tables.band.rows[0].fee': '12 €' }, false],
  [{ name: { sv: 'Värme' } }, true],
  [{ name: {} }, false],
  [{ 'name.de': 'Wärme' }, false],
  [{ 'inputs.power.type': 'text' }, false],
  [{ pricesUrl: 'javascript:alert(1)' }, false],
  [{ colour: 'red' }, false],
])('a file with %j is valid: %s', (changes, valid) => {
  expect(validate(sampleWith(changes))).toBe(valid)
})

test('it has help for an editor to show', () => {
  expect(schema.properties.lists.items.properties.includesVat.description).toContain('VAT')
})
