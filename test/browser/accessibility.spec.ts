import type { Locator, Page } from '@playwright/test'
import axe from 'axe-core'
import { expect, field, overflow, test, total } from './support/fixtures.ts'
import { asFile, hourlyHeat } from './support/meter-file.ts'
import { HSY_180 } from './support/prices.ts'
import { spreadUnevenly } from './support/uneven-use.ts'

const ZOOMED = { width: 320, height: 256 }
const DESKTOP = { width: 1280, height: 900 }

/** Runs every axe rule that is on by default, and the one for WCAG 2.2's target size. */
async function audit(page: Page, what: string) {
  if (await page.evaluate('!window.axe')) await page.evaluate(axe.source)
  const found = await page.evaluate(async () => {
    const { violations } = await window.axe.run({
      rules: { 'target-size': { enabled: true } },
      resultTypes: ['violations'],
    })
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    )
  })
  expect(found, what).toEqual([])
  expect(await overflow(page), `sideways scrolling in ${what}`).toBeLessThanOrEqual(0)
  expect(await page.locator('.taksa').first().innerText(), what).not.toMatch(/NaN|undefined|\{\{/)
}

async function unfold(page: Page) {
  await expect(page.locator('.total, .cards').first()).toBeVisible()
  await page.waitForLoadState('networkidle')
  const closed = page.locator('details:not([open]) > summary')
  while ((await closed.count()) > 0) {
    await closed.evaluateAll((all) => all.forEach((each: HTMLElement) => each.click()))
  }
  await expect(page.locator('.drawing:empty')).toHaveCount(0)
}

/** The views that open from the home's answer card, by their buttons in either language. */
const IN_CARD: Record<string, RegExp> = {
  water: /^(Water|Vesi) /,
  heat: /^(Heat|Lämmitys) /,
  outlook: /^Helen/,
  connection: /^(Connection fees|Liittymismaksut)$/,
  compare: /^(Compare|Vertaa)$/,
}

async function view(page: Page, name: string) {
  const inCard = IN_CARD[name]
  await page.locator(`:is(nav, footer) a[href="#${inCard ? 'home' : name}"]`).click()
  if (inCard) await page.locator('.total').getByRole('button', { name: inCard }).click()
  await expect(page).toHaveURL(({ hash }) => (hash || '#home') === `#${name}`)
}

const enter = (page: Page, name: RegExp, text: string) =>
  page.getByRole('textbox', { name }).fill(text)
const utility = (page: Page) => page.getByLabel(/^(Utility|Laitos)$/)

// Contrast hangs on the theme and sizes on the width. Finnish has the longer words, so it is zoomed.
for (const [language, colorScheme, viewport] of [
  ['fi', 'light', ZOOMED],
  ['en', 'dark', DESKTOP],
] as const) {
  test.describe(`${language}, ${colorScheme}, ${viewport.width} px`, () => {
    test.use({ colorScheme, viewport })

    test('every view, unfolded', async ({ page, open }) => {
      test.slow()
      await open(`?lang=${language}#compare`)
      // A copy of the home, whose use is set aside as it becomes a block.
      await page.locator('.cards .buttons button').nth(1).click()
      await page.locator('.supply.water input').first().fill('180')
      await page.getByRole('radio').nth(2).check()
      await page.locator('.supply.water input').first().fill('3000')
      for (const name of ['home', 'water', 'heat', 'outlook', 'connection', 'compare', 'embed']) {
        await view(page, name)
        if (name === 'water') await utility(page).selectOption('kajaani-water')
        if (name === 'embed') {
          await page.getByRole('combobox').first().selectOption('hsy-water')
          await page.locator('taksa-estimator').scrollIntoViewIfNeeded()
        }
        await unfold(page)
        await audit(page, name)
      }
    })

    test('the editor: new prices for a list, and both forms with their faults', async ({
      page,
      open,
    }) => {
      test.slow()
      await open(`?lang=${language}#embed`)
      const startOver = page.locator('.workbench .section-head button')
      await page.getByRole('combobox').first().selectOption('hamina-heat')
      await page.locator('.workbench .form button.primary').first().click()
      await page.locator('.cells input').first().fill('6')
      await expect(page.locator('.checks .warning').first()).toBeVisible()
      await page.locator('taksa-estimator').scrollIntoViewIfNeeded()
      await unfold(page)
      await audit(page, 'new prices')
      for (const service of [0, 1]) {
        await startOver.click()
        await page.locator('.workbench fieldset button').nth(service).click()
        await page.locator('.workbench select').last().selectOption(['area', 'flow'][service]!)
        await page.locator('.type-bills button').click()
        await unfold(page)
        await audit(page, 'a blank form')
      }
    })

    test('a checked bill, a budget and joining, unfolded', async ({ page, open }) => {
      test.slow()
      const decimal = (figure: string) => (language === 'fi' ? figure.replace('.', ',') : figure)
      await open(`?lang=${language}#bill`)
      await enter(page, /^(First day|Jakso alkaa)$/, '1.7.2026')
      await enter(page, /^(Last day|Jakso päättyy)$/, '30.9.2026')
      await enter(page, /^(Use in the period|Jakson kulutus)$/, '41')
      await enter(page, /^(Water price|Veden hinta)$/, decimal('2.20'))
      await enter(page, /^(Wastewater price|Jäteveden hinta)$/, decimal('2.58'))
      await enter(page, /^(Basic fee|Perusmaksu)$/, decimal('17.60'))
      // 41 × (2.20 + 2.58) + 3 × 17.60 = 248.78
      const billed = /^(Total on the bill|Laskun loppusumma)$/
      await enter(page, billed, decimal('248.78'))
      await expect(total(page)).toHaveText(/^(The sum adds up|Summa täsmää)$/)
      await unfold(page)
      await audit(page, 'a bill that adds up')
      await enter(page, billed, '260')
      await expect(total(page)).toContainText(decimal('11.22'))
      await audit(page, 'a bill that does not')

      await page.getByRole('radio').nth(2).check()
      await enter(page, /^(Cold, latest reading|Kylmä, loppulukema)$/, '28')
      await enter(page, /^(Hot, latest reading|Lämmin, loppulukema)$/, '17')
      await enter(page, /^(Cold water price|Kylmän veden hinta)$/, '5')
      await enter(page, /^(Hot water price|Lämpimän veden hinta)$/, '10')
      await enter(page, /^(People paid for|Henkilöitä)$/, '2')
      await expect(total(page)).toContainText('310')
      await audit(page, 'a flat’s water')

      await view(page, 'use')
      for (const [reading, day] of [
        ['100', '1.10.'],
        ['124', '30.11.'],
      ] as const) {
        await enter(page, /^(Meter reading|Mittarilukema)$/, reading)
        await enter(page, /^(Date|Päivä)$/, day)
        await page.keyboard.press('Enter')
        await expect(page.locator('form [role=status]')).toContainText(reading)
      }
      await expect(total(page)).toHaveText('400')
      await audit(page, 'my use')

      await view(page, 'heating')
      const way = page.getByLabel(/^(How is it heated\?|Lämmitystapa)$/)
      await way.selectOption('oil')
      await enter(page, /^(Oil a year|Öljyä vuodessa)$/, '2400')
      await expect(total(page)).toHaveText(/oil|öljy/)
      await unfold(page)
      await audit(page, 'heating')
      await way.selectOption('district')

      await view(page, 'budget')
      await page.getByRole('radio').nth(2).check()
      await expect(total(page)).toContainText('€')
      await unfold(page)
      await audit(page, 'budget')
    })

    test('the town list, open', async ({ page, open }) => {
      await open(`?lang=${language}`)
      await expect(page.locator('.supply')).toHaveCount(2)
      const town = page.getByRole('combobox', { name: /^(Town|Paikkakunta)$/ })
      const options = page.getByRole('listbox').getByRole('option')
      await town.click()
      await expect(options).toHaveCount(308)
      await audit(page, 'every town')
      await town.fill('fors')
      await expect(options.filter({ hasText: 'Helsingfors' })).toBeVisible()
      await audit(page, 'towns found by their Swedish names')
      await town.fill('Atlantis')
      await expect(town).toHaveAttribute('aria-invalid', 'true')
      await audit(page, 'no town found')
    })

    test('errors, and the meter dialog', async ({ page, open }) => {
      await open(`?lang=${language}#home/1.broken`)
      await expect(page.locator('.supply')).toHaveCount(2)
      await page
        .getByRole('textbox')
        .nth(0)
        .fill(language === 'fi' ? '1.500' : '1,500')
      await page.getByRole('textbox').nth(1).fill('-1')
      await expect(page.locator('.error')).toHaveCount(2)
      await audit(page, 'faulty entries')
      await page.getByRole('textbox').nth(0).fill('150')
      await page.getByRole('textbox').nth(1).fill('4')

      await view(page, 'heat')
      await utility(page).selectOption('helen-property')
      await page.getByRole('button', { name: /meter data|mittaustiedot/ }).click()
      await page.locator('[type=file]').setInputFiles(asFile('bill.pdf', '%PDF-1.7'))
      await expect(page.locator('dialog .error')).toBeVisible()
      await audit(page, 'a refused file')
      await page.locator('[type=file]').setInputFiles(hourlyHeat())
      // The two months, and the five highest days.
      await expect(page.locator('dialog rect.bar')).toHaveCount(2)
      await expect(page.locator('dialog h3 + .pairs dd', { hasText: 'kW' })).toHaveCount(5)
      await page.locator('.pinned .primary').click()
      await audit(page, 'a file that was read, and is questioned')
      expect(
        await page.locator('dialog').evaluate((node) => node.scrollWidth - node.clientWidth),
      ).toBe(0)
    })

    test('the embed, in colours that would be illegible as given', async ({
      page,
      embed,
      host,
      site,
    }) => {
      const [accent, background] = colorScheme === 'light' ? ['#ff0', '#777'] : ['#00f', '#0f0']
      host.files.set(
        '/host.css',
        `body { margin: 0; --taksa-accent: ${accent}; --taksa-background: ${background} }`,
      )
      const head = '<link rel="stylesheet" href="/host.css">'
      await embed('SCRIPT<taksa-estimator tariff="hsy-water" theme="auto"></taksa-estimator>', {
        lang: language,
        head,
      })
      await spreadUnevenly(page)
      await expect(page.locator('rect.bar').first()).toBeVisible()
      await unfold(page)
      await audit(page, 'the element')
      await embed(
        'SCRIPT<taksa-estimator tariff-url="/none.json" theme="auto"></taksa-estimator>',
        { lang: language, head },
      )
      await expect(page.getByRole('alert')).toBeVisible()
      await audit(page, 'a failed element')
      await page.goto(`${site.url}embed.html?tariff=hamina-heat&theme=auto&lang=${language}`)
      await unfold(page)
      await audit(page, 'the iframe page')
    })
  })
}

test('a bill can be had by keyboard, and its total is announced once', async ({ page, open }) => {
  await open()
  await expect(page.locator('.supply')).toHaveCount(2)
  const tabTo = async (target: ReturnType<typeof field>) => {
    for (let presses = 0; presses < 60; presses++) {
      await page.keyboard.press('Tab')
      if (await target.evaluate((node) => node === document.activeElement)) break
    }
    await expect(target).toBeFocused()
  }
  await tabTo(page.locator('.supplies').getByRole('button', { name: 'Water' }))
  await page.keyboard.press('Enter')
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused()
  await tabTo(field(page, 'Water use a year'))

  // A live region must be exposed while still empty, or its first message may go unspoken.
  const status = page.getByRole('status')
  await expect(status).toBeAttached()
  await status.evaluate((node) => {
    window.said = []
    const options = { childList: true, characterData: true, subtree: true }
    new MutationObserver(() => window.said.push(node.textContent)).observe(node, options)
  })
  await page.keyboard.type('180')
  await expect(total(page)).toHaveText(HSY_180)
  await expect(status).toContainText(HSY_180)
  expect(await page.evaluate('said')).toHaveLength(1)

  // Level months get no chart, so January is given more.
  await page.keyboard.press('Shift+Tab')
  await page.keyboard.press('ArrowRight')
  await tabTo(page.getByRole('textbox', { name: /^Jan/ }))
  await page.keyboard.type('20')

  await tabTo(page.locator('.line summary').first())
  await page.keyboard.press('Enter')
  // December 2026: 30.75 × 103.88 / 100
  await expect(page.locator('.sum').first()).toContainText('15 m³ × 2.05 €/m³ × 1.038800 = €31.94')
  await tabTo(page.getByRole('application').first())
  await page.keyboard.press('ArrowRight')
  await expect(page.locator('.tip')).toContainText('Jan 2027')
})

test('on a phone the total stays in sight and never covers the field in use', async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 360, height: 640 })
  await open()
  await field(page, 'Heat use a year').focus()
  const line = page.locator('.total-line')
  await expect(line.locator('b')).toHaveText(await total(page).innerText())
  const town = page.getByRole('combobox', { name: 'Town' })
  const hasFocus = (target: Locator) => target.evaluate((node) => node === document.activeElement)
  for (let presses = 0; presses < 30 && !(await hasFocus(town)); presses++) {
    await page.keyboard.press('Shift+Tab')
    await expect(line).toBeInViewport({ ratio: 1 })
    if (await hasFocus(line)) continue
    const [above, focused] = [await line.boundingBox(), await page.locator(':focus').boundingBox()]
    expect(focused!.y + focused!.height).toBeGreaterThan(above!.y + above!.height)
  }
  await expect(town).toBeFocused()
})
