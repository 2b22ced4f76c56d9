import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig } from 'eslint/config'
import typescript from 'typescript-eslint'

/** Each folder of src/ and the folders that it may import from. */
const layers = {
  common: [],
  pricing: ['common'],
  usage: ['common'],
  meter: ['common'],
  tariffs: ['common', 'pricing'],
  scenario: ['common', 'pricing', 'usage', 'meter', 'tariffs'],
  answers: ['common', 'pricing', 'usage', 'meter', 'tariffs', 'scenario'],
  ui: ['common', 'pricing', 'usage', 'meter', 'tariffs', 'scenario', 'answers'],
  site: ['common', 'pricing', 'usage', 'tariffs', 'scenario', 'answers', 'ui', 'embed'],
  embed: ['common', 'pricing', 'usage', 'tariffs', 'scenario', 'answers', 'ui'],
  cli: ['common', 'pricing'],
}
const drawing = ['ui', 'site', 'embed']

function importRule(layer) {
  const closed = Object.keys(layers).filter(
    (other) => other !== layer && !layers[layer].includes(other),
  )
  const direction = {
    regex: `^(\\.\\./)+(${closed.join('|')})/`,
    message: 'Imports follow the flow of data: see docs/architecture.md.',
  }
  const packages = drawing.includes(layer)
    ? { regex: 'decimal(\\.js|\\.ts)$', message: 'Arithmetic belongs in answers/ or pricing/.' }
    : { regex: '^(react|recharts|i18next)', message: 'This folder knows nothing of the page.' }
  return {
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [direction, packages] }] },
  }
}

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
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
  Object.keys(layers).map(importRule),
  {
    files: ['src/{common,pricing,usage,meter,tariffs,scenario,answers}/**'],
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
