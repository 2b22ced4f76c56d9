import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

test('no two exported types share a name', () => {
  const names = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) => [
      ...readFileSync(`src/${file}`, 'utf8').matchAll(/^export (?:type|interface|class) (\w+)/gm),
    ])
    .map(([, name]) => name)
  expect(names).toContain('Home')
  expect(names.filter((name, index) => names.indexOf(name) < index)).toEqual([])
})
