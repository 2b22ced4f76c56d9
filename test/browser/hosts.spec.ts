import { readFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { expect, field, overflow, test, total } from './support/fixtures.ts'

/** 12 × (15 × 1.13 + 15 × 1.39 + 3.0 × 175 × 0.0158) × 1.24, line by line. */
const HSY_2017 = '€685.92'
const HSY = 'tariff="hsy-water" from="2017-01" usage="180"'
const element = (attributes = HSY) => `<taksa-estimator ${attributes}></taksa-estimator>`

const builtIn = (id: string) => JSON.parse(readFileSync(`src/tariffs/files/${id}.json`, 'utf8'))
const carrying = (file: object, more = '') =>
  element(`tariff-data='${JSON.stringify(file).replaceAll("'", '&#39;')}' ${more}`)
const widthOf = async (page: Page) => (await page.locator('.embedded').boundingBox())!.width

test.describe('it survives', () => {
  for (const [name, css] of Object.entries({
    'a flex row': '#box { display: flex }',
    'a wrapper in a flex row': 'main { display: flex } h1 { display: none }',
    'a centred flex column': '#box { display: flex; flex-direction: column; align-items: center }',
    'a float': '#box { float: left }',
    'a grid that centres it': '#box { display: grid; place-items: center }',
    'being made inline-block': 'taksa-estimator { display: inline-block }',
  })) {
    test(name, async ({ page, embed, host }) => {
      host.files.set('/page.css', `body { margin: 0 } ${css}`)
      await embed(`SCRIPT<div id="box">${element()}</div>`, {
        head: '<link rel="stylesheet" href="/page.css">',
      })
      await expect(total(page)).toHaveText(HSY_2017)
      expect(await widthOf(page)).toBeGreaterThan(1000)
      await page.setViewportSize({ width: 360, height: 740 })
      expect([await widthOf(page), await overflow(page)]).toEqual([360, 0])
    })
  }

  test('being run as a classic script, even twice, and leaves no global', async ({
    page,
    embed,
    site,
  }) => {
    await embed('')
    const globals = await page.evaluate(() => Object.keys(window))
    const script = `<script src="${site.url}embed.js"></script>`
    await embed(script + script + element())
    await expect(total(page)).toHaveText(HSY_2017)
    expect(await page.evaluate(() => Object.keys(window))).toEqual(globals)
  })

  for (const type of ['module', 'text/javascript']) {
    test(`being copied to the host’s cache, as ${type}`, async ({ page, embed, host, site }) => {
      host.files.set('/cache/min/all.js', readFileSync('test-site/embed.js', 'utf8'))
      await embed(
        `<script type="${type}" src="/cache/min/all.js"></script>${element(`${HSY} base="${site.url.slice(0, -1)}"`)}`,
      )
      await expect(total(page)).toHaveText(HSY_2017)
    })
  }

  test('being imported by another module', async ({ page, embed, host, site }) => {
    host.files.set('/app.js', `import '${site.url}embed.js'`)
    await embed(`<script type="module" src="/app.js"></script>${element()}`)
    await expect(total(page)).toHaveText(HSY_2017)
  })

  test('being moved with its parent', async ({ page, embed }) => {
    await embed(`SCRIPT<div id="box">${element()}</div><div id="narrow"></div>`)
    await field(page, 'Water use a year').fill('0')
    await page.evaluate(() =>
      document.querySelector('#narrow')!.append(document.querySelector('#box')!),
    )
    await expect(field(page, 'Water use a year')).toHaveValue('0')
    // 12 × 10.29
    await expect(total(page)).toHaveText('€123.48')
  })
})

test.describe('the visitor', () => {
  test('is offered only the buildings that the list is for', async ({ page, embed }) => {
    await embed(`SCRIPT${element('tariff="kerava-heat"')}`)
    await page.locator('.form summary').first().click()
    await expect(page.getByRole('group', { name: 'Kind of home' }).locator('label')).toHaveText([
      'Terrace',
      'Block of flats',
    ])
  })

  for (const id of ['helen-home', 'vaasa-water']) {
    test(`of ${id} gives the yearly use once`, async ({ page, embed }) => {
      await embed(`SCRIPT${element(`tariff="${id}"`)}`)
      await expect(total(page)).toBeVisible()
      await expect(page.locator('.form').getByRole('textbox')).toHaveCount(1)
    })
  }

  test('sees which inputs are only examples, until they are changed', async ({ page, embed }) => {
    await embed(`SCRIPT${element()}`)
    const marked = page
      .locator('.field', { has: page.locator('.tag', { hasText: 'Example' }) })
      .locator('> label')
    await expect(marked).toHaveText(['Property type', 'Floor area'])
    await field(page, 'Floor area').fill('120')
    await expect(marked).toHaveText(['Property type'])
  })

  test('is not told that the utility knows no newer prices', async ({ page, embed }) => {
    await embed(`SCRIPT${element('tariff="hsy-water"')}`)
    await expect(page.locator('.total .note')).toHaveText(
      'Price list: HSY Jan 2025. Later months use the same prices.',
    )
  })

  test('sees a list that starts next month from then, in its town’s climate', async ({
    page,
    embed,
  }) => {
    const file = { ...builtIn('oulu-heat'), id: 'espoo-heat', town: 'espoo' }
    const next = { ...file.lists[0], from: '2027-01', prices: { energy: '100', basic: '600' } }
    for (const lists of [[next], [...file.lists, next]]) {
      await embed(`SCRIPT${carrying({ ...file, lists }, 'usage="18"')}`)
      await expect(page.locator('.total h2')).toContainText('Jan 2027 – Dec 2027')
      await expect(total(page)).toHaveText('€2,400.00')
    }
    const guessFor = async (attributes: string) => {
      await embed(`SCRIPT${carrying(file, attributes)}`)
      return field(page, 'Heat use a year').getAttribute('placeholder')
    }
    const [own, capital, inland] = [
      await guessFor(''),
      await guessFor('station="Vantaa"'),
      await guessFor('station="Jyväskylä"'),
    ]
    expect(own).toBe(capital)
    expect(Number(own)).toBeLessThan(Number(inland))
  })
})

test('each bad attribute is named', async ({ page, embed }) => {
  const bad = `views="costs" theme="Dark" usage="lots" building="detached" floorarea="900" indexed="no" inputs='{"flow":"big"}'`
  await embed(`SCRIPT${element(`tariff="kerava-heat" class="wide" data-theme="x" ${bad}`)}`)
  await expect(page.locator('.embedded > .notice')).toContainText(
    'usage, building, inputs, views, theme, indexed, floorarea.',
  )
})

test('a tariff that was cut short in the page says so', async ({ page, embed }) => {
  const data = readFileSync('test/features/editor/frozen/tariff-data-1.txt', 'utf8')
  await embed(`SCRIPT${element(`tariff-data="${data.slice(0, -20)}"`)}`)
  await expect(page.getByRole('alert')).toContainText('tariff-data is cut short or changed')
})

test('the iframe page follows a change of its fragment alone', async ({ page, open }) => {
  await open('embed.html#tariff=hsy-water')
  await expect(page.getByLabel('Water use a year')).toBeVisible()
  await page.evaluate(() => location.assign('#tariff=hamina-heat'))
  await expect(page.getByLabel('Heat use a year')).toBeVisible()
})
