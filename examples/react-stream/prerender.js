// Puts the server's HTML, and a Content Security Policy, into the built page.

import {readFile, writeFile} from 'node:fs/promises'
import {runnerImport} from 'vite'

// Only in the build, as Vite's dev server needs inline styles. The stylesheet's icons are `data:`.
const rules = "default-src 'self'; img-src 'self' data:"
const policy = `<meta http-equiv="Content-Security-Policy" content="${rules}">`

const {module} = await runnerImport('./src/server.tsx')
const page = await readFile('dist/index.html', 'utf8')

await writeFile(
  'dist/index.html',
  page.replace('<title>', `${policy}\n    <title>`).replace('<!--app-->', () => module.html)
)
