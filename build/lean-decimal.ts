import type { Plugin } from 'vite'
import unused from './unused-decimal-methods.json' with { type: 'json' }

const NAME = `(?:${unused.join('|')})`
const METHOD = new RegExp(`^P\\.(?:\\w+ = P\\.)?${NAME} = function [^]*?^};`, 'gm')
const STATIC = new RegExp(`^  Decimal\\.${NAME} = \\w+;`, 'gm')

/**
 * decimal.js hangs every method on one prototype, so a bundler cannot drop its trigonometry, powers
 * and base conversions. This cuts them, and the linter refuses a call to any of them.
 */
export function leanDecimal(): Plugin {
  return {
    name: 'lean-decimal',
    apply: 'build',
    transform: {
      filter: { id: /node_modules\/decimal\.js\/decimal\.mjs$/ },
      handler: (code) => code.replace(METHOD, '').replace(STATIC, ''),
    },
  }
}
