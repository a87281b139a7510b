import {cpSync, mkdtempSync, readFileSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {createComponents} from 'rdx-components'
import {graphviz} from 'rdx-components/graphviz'
import {staticFiles} from 'rdx-components/node'
import rehypeRdx from 'rehype-rdx'
import rehypeStringify from 'rehype-stringify'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

export async function toHtml(source: string, options = {}): Promise<string> {
  const file = await unified()
    .use(remarkRdx)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeRdx, {
      components: createComponents({diagrams: {graphviz}, embeds: true, ...options})
    })
    .use(rehypeStringify)
    .process(source)
  return String(file)
}

export function toPage(html: string, {dir = 'ltr', script = '/rdx/client.js'} = {}): string {
  return `<!doctype html>
<html lang="en" dir="${dir}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<title>Tide tables</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/rdx/style.css">
<style>html {background: Canvas} main {max-width: 44rem; margin: auto; padding: 1rem}</style>
<script type="module" src="${script}"></script>
<main class="rdx-prose">${html}</main>`
}

/** A static folder with a page of components, the same from right to left, and an empty page. */
export async function buildSite(): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'rdx-components-'))
  for (const [name, path] of staticFiles()) cpSync(path, join(folder, 'rdx', name))

  const html = await toHtml(readFileSync(join(import.meta.dirname, 'page.rdx'), 'utf8'))
  writeFileSync(join(folder, 'index.html'), toPage(html))
  writeFileSync(join(folder, 'rtl.html'), toPage(html, {dir: 'rtl'}))
  writeFileSync(join(folder, 'empty.html'), toPage(''))
  return folder
}
