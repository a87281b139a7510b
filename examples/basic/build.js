// Renders each page in pages/ to a complete HTML file in out/.
import {copyFile, mkdir, readdir, writeFile} from 'node:fs/promises'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {render} from 'rdx-core'
import {loadConfig, readDocument} from 'rdx-core/node'
import {layout} from './layout.js'

const here = import.meta.dirname
const out = join(here, 'out')
const {config} = await loadConfig({cwd: here})

const pages = []
for (const name of await readdir(join(here, 'pages'))) {
  if (!name.endsWith('.rdx')) continue
  const file = await readDocument(join(here, 'pages', name))
  pages.push({href: `${file.stem}.html`, ...(await render(file, config))})
}
pages.sort((a, b) => a.metadata.order - b.metadata.order)

await mkdir(out, {recursive: true})
await copyFile(join(here, 'style.css'), join(out, 'style.css'))
for (const page of pages) {
  await writeFile(join(out, page.href), layout(page, pages, config.variables.site))
}

console.log(`Rendered ${pages.length} pages to ${out}`)
console.log(`Open ${pathToFileURL(join(out, 'index.html'))}`)
