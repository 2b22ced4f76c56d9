import { readFileSync } from 'node:fs'
import semver from 'semver'
import { expect, test } from 'vitest'
import lock from '../../package-lock.json'
import { engines } from '../../package.json'

const upTo = (count: number): number[] => [...Array(count).keys()]
const VERSIONS = upTo(40).flatMap((major) => upTo(40).map((minor) => `${major}.${minor}.0`))

function takenByAll(ranges: string[]): string[] {
  const parsed = [...new Set(ranges)].map((range) => new semver.Range(range))
  return VERSIONS.filter((version) => parsed.every((range) => range.test(version)))
}

test('`engines` has exactly the Node versions that every locked package takes', () => {
  const ranges = Object.entries<{ engines?: { node?: string } }>(lock.packages)
    .filter(([path]) => path !== '')
    .flatMap(([, locked]) => locked.engines?.node ?? [])
  expect(takenByAll([engines.node])).toEqual(takenByAll(ranges))
})

test.each(['README.md', 'docs/api.md'])('%s names the same versions', (path) => {
  const names = engines.node.split(' || ').map((range) => {
    const { major, minor } = semver.minVersion(range)!
    return range.startsWith('^') ? `${major}.${minor}+` : `${major} and later`
  })
  expect(readFileSync(path, 'utf8')).toContain(
    `Node ${names.slice(0, -1).join(', ')}, or ${names.at(-1)}`,
  )
})
