import * as react from 'react/jsx-dev-runtime'
import { withWholeTexts } from './whole-texts.ts'

export { Fragment, type JSX } from 'react/jsx-dev-runtime'

export const jsxDEV: typeof react.jsxDEV = (type, props, key, isStatic, ...rest) => {
  const whole = withWholeTexts(type, props) as { children: unknown }
  return react.jsxDEV(type, whole, key, isStatic && Array.isArray(whole.children), ...rest)
}
