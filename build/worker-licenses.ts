import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'vite'

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/(?:@[^/]+\/)?[^/]+/

function noticeOf(folder: string): string {
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8')
  const { name, version, license } = JSON.parse(manifest) as Record<string, string>
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
  if (!file) throw new Error(`${name} has no licence file.`)
  const text = readFileSync(join(folder, file), 'utf8').trim()
  return `## ${name} - ${version} (${license})\n\n${text}\n`
}

/** Vite's `build.license` leaves out workers. This writes the same kind of file for one. */
export function workerLicenses(fileName: string): Plugin {
  return {
    name: 'worker-licenses',
    generateBundle(_, bundle) {
      const folders = Object.values(bundle)
        .flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))
        .flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? [])
      const notices = [...new Set(folders)].sort().map(noticeOf)
      this.emitFile({ type: 'asset', fileName, source: ['# Licenses\n', ...notices].join('\n') })
    },
  }
}
