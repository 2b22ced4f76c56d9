import { expect, test } from 'vitest'
import { all, card, click, fill, one, openFold, texts, tick, total } from './page.ts'
import { open } from './site.tsx'

const FINNISH = /maksu|hinta|hinna|kerroin|kerrosala|vesi\b|veden|lämpö|osuus|alkaen|HSY|\balv\b/i

test('the site prices HSY’s water in Swedish', async () => {
  await open('#water', { language: 'sv' })
  await fill({ 'Vattenförbrukning per år': '180 kubikmeter per år' })
  await openFold('Fler val')
  await fill({ År: '2017', Månad: '1' })
  // A month with VAT at 24 %: 15 × 1.13 gives 21.02, 15 × 1.39 gives 25.85, and
  // 3 × 175 × 0.0158 gives 10.29. 12 × 57.16 = 685.92
  expect(total()).toBe('685,92 €')
  expect(document.documentElement).toHaveAttribute('lang', 'sv')
  expect(card()).toHaveTextContent('HRM')
})

test.each(['Egnahemshus', 'Helt höghus', 'En lägenhet'])(
  'no Finnish is left in HSY’s and Helen’s lines: %s',
  async (building) => {
    const site = await open('', { language: 'sv' })
    await tick(building)
    for (const [view, title, line] of [
      ['#water', 'Vatten', 'Bruksavgift för vatten'],
      ['#heat', 'Fjärrvärme', 'Energiavgift'],
    ]) {
      await site.goByAddress(view)
      expect(one('h1')).toHaveTextContent(title)
      // Closed lines hold their workings only once they have been opened.
      for (const summary of all('.line summary')) await click(summary)
      expect(all('.terms')).not.toHaveLength(0)
      // Each element by itself too, as its text runs into its neighbour’s.
      const lines = texts('.line, .line *').join('\n')
      expect(lines).toContain(line)
      expect(lines).toContain('Prisindexets förändring')
      expect(lines.includes('lägenhetens andel')).toBe(building === 'En lägenhet')
      expect(lines).not.toMatch(FINNISH)
    }
  },
)
