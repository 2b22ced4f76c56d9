import { readdirSync } from 'node:fs'
import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig } from 'eslint/config'
import typescript from 'typescript-eslint'
import { noBareText } from './lint/no-bare-text.js'

/** The folders of src/, lowest first. Each may import from those before it. */
const layers = [
  'common',
  'pricing',
  'tariffs',
  'meter',
  'home',
  'storage',
  'ui',
  'features',
  'apps',
]
/** The same within src/ui, and within its parts. */
const uiLayers = ['kit', 'context', 'parts', 'app']
const uiParts = ['form', 'bill', 'charts', 'own-prices', 'records', 'total', 'export', 'meter']
const features = readdirSync('src/features')

const after = (order, name) => order.slice(order.indexOf(name) + 1)
const folders = (names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message: 'Imports follow the flow of data: see docs/architecture.md.',
})
const arithmetic = {
  regex: 'decimal(\\.js|\\.ts)$',
  message: 'Arithmetic does not belong in a view.',
}
const drawing = {
  regex: '^(react|recharts|i18next)',
  allowTypeImports: true,
  message: 'Sums know nothing of the page.',
}

function importRule(files, ...patterns) {
  return { files: [`src/${files}`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

const aboveUi = folders(after(layers, 'ui'))
const importRules = [
  ...layers
    .slice(0, layers.indexOf('ui'))
    .map((layer) => importRule(`${layer}/**`, folders(after(layers, layer)), drawing)),
  importRule('ui/**', aboveUi, arithmetic),
  importRule('ui/kit/**', folders([...layers, ...after(uiLayers, 'kit')]), arithmetic),
  importRule('ui/context/**', aboveUi, folders(after(uiLayers, 'context')), arithmetic),
  ...uiParts.map((part) =>
    importRule(
      `ui/parts/${part}/**`,
      aboveUi,
      folders(['app']),
      { ...folders([]), regex: `^\\.\\./(${[part, ...after(uiParts, part)].join('|')})/` },
      arithmetic,
    ),
  ),
  ...features.flatMap((feature) => {
    const closed = folders(['apps', ...features.filter((other) => other !== feature)])
    return [
      importRule(`features/${feature}/**`, closed, drawing),
      importRule(`features/${feature}/{**/*.tsx,**/use-*.ts,view/**/*.ts}`, closed, arithmetic),
    ]
  }),
  importRule('apps/**', arithmetic),
]

/** Whatever draws, as against the sums. */
const views = [
  'src/{ui,apps}/**/*.{ts,tsx}',
  'src/features/**/{*.tsx,use-*.ts}',
  'src/features/editor/view/**/*.ts',
]

const pairedDeclaration = {
  selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
  message: 'Write two declarations.',
}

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
      'no-restricted-syntax': ['error', pairedDeclaration],
    },
  },
  { files: views, extends: [reactHooks.configs.flat.recommended] },
  {
    files: views,
    plugins: { taksa: { rules: { 'no-bare-text': noBareText } } },
    rules: { 'taksa/no-bare-text': 'error' },
  },
  importRules,
  {
    files: ['src/**'],
    ignores: views,
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'localStorage'],
      'no-restricted-syntax': [
        'error',
        pairedDeclaration,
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
