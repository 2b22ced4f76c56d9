import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

/** Each package's notice, which begins with its name. */
function noticesIn(file: string): string[] {
  return readFileSync(`dist/site/licenses/${file}`, 'utf8')
    .split(/^## (?=\S+ - \d)/m)
    .slice(1)
}

test.each([
  ['site.txt', ['react', 'recharts', 'decimal.js', 'fflate']],
  ['embed.txt', ['react', 'recharts', 'decimal.js']],
  ['meter-reader.txt', ['@e965/xlsx', 'fflate', 'papaparse']],
])('the built site’s %s has the licences of what is bundled', (file, packages) => {
  const notices = noticesIn(file)
  const nameOf = (notice: string): string => notice.split(' ')[0]!
  expect(notices.map(nameOf)).toEqual(expect.arrayContaining(packages))
  expect(notices.filter((notice) => !/copyright/i.test(notice)).map(nameOf)).toEqual([])
})
