import '@testing-library/jest-dom/vitest'
import { cleanup, configure } from '@testing-library/react'
import { afterEach, vi } from 'vitest'

// jsdom has no layout to draw a chart in. The browser tests draw them.
vi.mock('../../src/ui/parts/charts/drawings.tsx', () => {
  const Nothing = () => null
  return { Columns: Nothing, Lines: Nothing, Rows: Nothing, Curve: Nothing }
})

configure({ asyncUtilTimeout: 10_000 })
afterEach(cleanup)
