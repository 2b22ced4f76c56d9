import { expect, test } from 'vitest'
import manifest from '../../../package.json'
import { sample, sampleWith } from '../../pricing/sample.ts'
import { scratch, taksa } from './run.ts'

const { folder, write } = scratch()
write('good.json', JSON.stringify(sample()))
write('bad.json', JSON.stringify(sampleWith({ 'lists[0].prices.energy': '80,00' })))

test('--version and --help', () => {
  expect(taksa(['--version'])).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' })
  const stdout = expect.stringContaining('taksa serve [--port N]')
  expect(taksa(['check', '--help'])).toEqual({ status: 0, stdout, stderr: '' })
})

test('check exits with 0 for a sound file', () => {
  const stdout = expect.stringContaining('good.json: OK')
  expect(taksa(['check', 'good.json'], folder)).toEqual({ status: 0, stdout, stderr: '' })
})

test('check goes through every file, and exits with 1 if any has a fault', () => {
  const { status, stdout } = taksa(['check', 'bad.json', 'absent.json', 'good.json'], folder)
  expect(status).toBe(1)
  expect(stdout).toMatch(/decimal comma.*absent.json: 1 fault.*good.json: OK/s)
})

test.each([
  [[], 'Give a command'],
  [['chek'], '"chek" is not a command'],
  [['check'], 'Name the tariff files'],
  [['check', '--fast'], "Unknown option '--fast'"],
  [['check', 'good.json', '--port', '1'], '--port belongs to "serve"'],
  [['serve', '8080'], 'takes only --port N'],
  [['serve', '--port'], 'argument missing'],
  [['serve', '--port', 'eighty'], '"eighty" is not a port'],
  [['serve', '--port=65536'], '"65536" is not a port'],
])('%j exits with 2 and one line of advice', (args, advice) => {
  const { status, stdout, stderr } = taksa(args)
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(advice)])
})
