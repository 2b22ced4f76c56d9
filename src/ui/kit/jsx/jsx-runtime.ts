import * as react from 'react/jsx-runtime'
import { withWholeTexts } from './whole-texts.ts'

export { Fragment, type JSX } from 'react/jsx-runtime'

export const jsx: typeof react.jsx = (type, props, key) =>
  react.jsx(type, withWholeTexts(type, props), key)

export const jsxs: typeof react.jsxs = (type, props, key) => {
  const whole = withWholeTexts(type, props) as { children: unknown }
  return (Array.isArray(whole.children) ? react.jsxs : react.jsx)(type, whole, key)
}
