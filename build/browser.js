import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import process from 'node:process'
import { chromium } from '@playwright/test'

// The headless shell runs the same engine as the whole browser, and opens a page sooner.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
]
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  join(process.env.PROGRAMFILES ?? '', 'Google/Chrome/Application/chrome.exe'),
]

function find() {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
  const places = [process.env.CHROME_PATH ?? '', ...onPath, ...USUAL_PLACES]
  return [...places, chromium.executablePath()].find((place) => existsSync(place))
}

const FROM_DEBIAN = [
  ['apt-get', 'update'],
  [
    'apt-get',
    'install',
    '--yes',
    '--no-install-recommends',
    'chromium-headless-shell',
    'fonts-dejavu-core',
  ],
]
const FROM_PLAYWRIGHT = [
  [process.execPath, 'node_modules/@playwright/test/cli.js', 'install', '--no-shell', 'chromium'],
]

function install(commands) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  try {
    for (const [command, ...rest] of commands)
      execFileSync(command, rest, { stdio: 'inherit', env })
  } catch {
    // The command has said what went wrong, and the next source may still work.
  }
  return find()
}

/** The path of a Chrome or Chromium. If the machine has none, one is installed. */
export function browserPath() {
  const hasApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get')
  const path = find() ?? (hasApt ? install(FROM_DEBIAN) : undefined) ?? install(FROM_PLAYWRIGHT)
  if (!path) throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH.')
  return path
}
