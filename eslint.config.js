import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig } from 'eslint/config'
import typescript from 'typescript-eslint'
import { noBareText } from './lint/no-bare-text.js'

/** Each folder of src/ and the folders that it may import from. */
const layers = {
  common: [],
  pricing: ['common'],
  usage: ['common'],
  meter: ['common'],
  tariffs: ['common', 'pricing', 'usage'],
  scenario: ['common', 'pricing', 'usage', 'meter', 'tariffs'],
  answers: ['common', 'pricing', 'usage', 'meter', 'tariffs', 'scenario'],
  authoring: ['common', 'pricing', 'usage', 'tariffs', 'scenario'],
  state: ['common', 'pricing', 'usage', 'tariffs', 'scenario'],
  ui: ['common', 'pricing', 'usage', 'meter', 'tariffs', 'scenario', 'answers', 'state'],
  site: [
    'common',
    'pricing',
    'usage',
    'tariffs',
    'scenario',
    'answers',
    'state',
    'authoring',
    'ui',
    'embed',
  ],
  embed: ['common', 'pricing', 'usage', 'tariffs', 'scenario', 'answers', 'state', 'ui'],
  cli: ['common', 'pricing', 'authoring'],
}
const drawing = ['ui', 'site', 'embed']

/** The same within src/ui, in order. Each part may use the parts before it; no view uses another. */
const uiLayers = ['kit', 'context', 'parts', 'views', 'app']
const uiParts = ['form', 'bill', 'charts', 'own-prices', 'total', 'export', 'meter']

const message = 'Imports follow the flow of data: see docs/architecture.md.'
const upTo = (folders) => ({ regex: `^(\\.\\./)+(${folders.join('|')})/`, message })
const after = (order, name) => order.slice(order.indexOf(name) + 1)

function importRule(folder, layer, closedToo = []) {
  const closed = Object.keys(layers).filter(
    (other) => other !== layer && !layers[layer].includes(other),
  )
  const packages = drawing.includes(layer)
    ? { regex: 'decimal(\\.js|\\.ts)$', message: 'Arithmetic belongs in answers/ or pricing/.' }
    : {
        regex: '^(react|recharts|i18next)',
        allowTypeImports: true,
        message: 'This folder knows nothing of the page.',
      }
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [upTo(closed), packages, ...closedToo] }],
    },
  }
}

const sibling = (names) => ({ regex: `^\\.\\./(${names.join('|')})/`, message })
const importRules = [
  ...Object.keys(layers).map((layer) => importRule(layer, layer)),
  importRule('ui/kit', 'ui', [upTo([...layers.ui, ...after(uiLayers, 'kit')])]),
  importRule('ui/context', 'ui', [upTo(after(uiLayers, 'context'))]),
  ...uiParts.map((part) =>
    importRule(`ui/parts/${part}`, 'ui', [
      upTo(after(uiLayers, 'parts')),
      sibling([part, ...after(uiParts, part)]),
    ]),
  ),
  importRule('ui/views', 'ui', [upTo(['app']), sibling(['[a-z-]+'])]),
]

export default defineConfig(
  { ignores: ['dist', 'test-site', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: [`src/{${drawing}}/**`], extends: [reactHooks.configs.flat.recommended] },
  {
    files: [`src/{${drawing}}/**`],
    plugins: { taksa: { rules: { 'no-bare-text': noBareText } } },
    rules: { 'taksa/no-bare-text': 'error' },
  },
  importRules,
  {
    files: ['src/{common,pricing,usage,meter,tariffs,scenario,answers,authoring,state}/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'localStorage'],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'NewExpression[callee.name="Date"][arguments.length=0], MemberExpression[object.name="Date"][property.name="now"]',
          message: 'Take the present as an argument.',
        },
      ],
    },
  },
  {
    files: ['test/**', 'bench/**'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
)
