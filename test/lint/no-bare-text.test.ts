import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint()

async function faultsIn(code: string): Promise<number> {
  const [result] = await eslint.lintText(code, { filePath: 'src/features/cost/Sample.tsx' })
  expect(result!.fatalErrorCount).toBe(0)
  return result!.messages.filter(({ ruleId }) => ruleId === 'taksa/no-bare-text').length
}

test.each([
  "function Note() { return t('note') }",
  "function Note() { if (late) return 'Late'; return <p /> }",
  'function Note() { return late && text }',
  'function Note() { return text ?? <p /> }',
  'function Note() { return late ? <p /> : `${days} days` }',
  'function Note({ children }) { return children }',
  'function Note() { return rows.map((row) => row.name) }',
  'const Note = () => text',
  'const Note = memo(() => text)',
  'class Note extends Component { render() { return text } }',
])('a bare text is found in: %s', async (code) => {
  expect(await faultsIn(code)).toBe(1)
})

test.each([
  "function Note() { return <>{t('note')}</> }",
  "function Note() { if (late) return ''; return text ? <p /> : null }",
  'function Note() { return text && <p /> }',
  'function Note() { return rows?.map((row) => { return <p /> }) }',
  'function Note() { function label() { return text } return <p>{label()}</p> }',
  'const Note = memo(() => <p />, (before, after) => before.id === after.id)',
])('none is found in: %s', async (code) => {
  expect(await faultsIn(code)).toBe(0)
})
