import {dirname, join} from 'node:path'
import ts from 'typescript'
import {type Files, writeFiles} from '../support/folder.js'
import type {Sample} from './manual.js'
import {compileSvelte} from './modules.js'
import {createWorkspace, prepareProject} from './project.js'

const hostModules = 'astro/* astro:* @astrojs/* next @next/* @sveltejs/kit/* *.astro *.css *.rdx'

const hosts = `${hostModules.replace(/\S+/g, "declare module '$&';")}
declare const Astro: any
interface ImportMeta {glob(...args: any[]): Record<string, any>}`

/** A name, a module or an export that does not exist. JavaScript is held to these alone. */
const missing = new Set([1192, 2304, 2305, 2307, 2459, 2552, 2613, 2614, 2724, 2882, 18004])

const options: ts.CompilerOptions = {
  allowJs: true,
  checkJs: true,
  jsx: ts.JsxEmit.ReactJSX,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  noEmit: true,
  noImplicitAny: false,
  skipLibCheck: true,
  strict: true,
  target: ts.ScriptTarget.ESNext,
  types: ['node']
}

/** Compiles the modules of all pages at once, against the types of the built packages. */
export function checkTypes(pages: Array<{page: string; samples: Sample[]}>) {
  const workspace = createWorkspace()
  const scripts: Files = {'hosts.d.ts': hosts}
  const places = new Map<string, string>()

  for (const {page, samples} of pages) {
    prepareProject(join(workspace, page), samples)
    for (const sample of samples) {
      const [extension, script] = scriptOf(sample)
      if (!script) continue
      const path = join(page, dirname(sample.name ?? ''), `sample-${sample.line}.${extension}`)
      scripts[path] = script
      places.set(join(workspace, path), `${page}:${sample.line}`)
    }
  }
  writeFiles(workspace, scripts)

  const typeRoots = [join(workspace, 'node_modules/@types')]
  const paths = [join(workspace, 'hosts.d.ts'), ...places.keys()]
  const program = ts.createProgram(paths, {...options, typeRoots})

  return [...places].flatMap(([path, place]) => {
    const file = program.getSourceFile(path)
    const semantic = program.getSemanticDiagnostics(file)
    return [
      ...program.getSyntacticDiagnostics(file),
      ...semantic.filter(({code}) => /\.tsx?$/.test(path) || missing.has(code))
    ].map(({messageText}) => `${place}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`)
  })
}

function scriptOf({lang, name, value}: Sample): [extension?: string, script?: string] {
  if (name?.endsWith('.d.ts')) return ['d.ts', value]
  if (lang === 'svelte') return ['js', compileSvelte(value)]
  if (lang === 'astro') return ['ts', /^---\n(.*?)^---/ms.exec(value)?.[1]]
  return /^[jt]sx?$/.test(lang) ? [lang, value] : []
}
