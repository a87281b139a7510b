import {existsSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {chromium} from 'playwright-core'

const names = ['chromium', 'chromium-browser', 'google-chrome']

// Chromium would otherwise call home at every start.
const args = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync'
]

export function launchChromium() {
  return chromium.launch({executablePath: findChromium(), args})
}

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)))
  const path = process.env.CHROMIUM_PATH || onPath.find((candidate) => existsSync(candidate))
  if (!path) throw new Error('No Chromium on the PATH; install it, or name it in CHROMIUM_PATH')
  return path
}
