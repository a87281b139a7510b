import type {Element} from 'hast'
import {type Compiled, CompileError} from 'rdx-core/adapter'
import {findProjectFile, image, type Kind, layout, type Search} from './project-file.js'
import {type Template, toTemplate} from './template.js'

/** A compiled document, with the files that it names found. */
export interface Linked extends Omit<Compiled, 'tree'>, Pick<Template, 'parts' | 'names'> {
  images: string[]
  layout: string | undefined
}

type Place = Element['position']

/** @throws A `CompileError` that lists each image and layout that cannot be used. */
export async function link({tree, ...compiled}: Compiled, search: Search): Promise<Linked> {
  const {file} = compiled
  const {parts, names, images: uses} = toTemplate(tree, file)
  const dependencies = [...compiled.dependencies]
  const faults: {reason: string; kind: Kind; place: Place}[] = []
  const images: string[] = []

  async function find(name: string, kind: Kind, place?: Place): Promise<string> {
    const {path, fault} = await findProjectFile(name, kind, search)
    // Vite watches the files that are imported.
    if (!fault) return path
    dependencies.push(path)
    faults.push({reason: `The ${kind.noun} \`${name}\` ${fault}`, kind, place})
    return path
  }

  for (const {src, place, part} of uses) {
    const path = await find(toFileName(src), image, place)
    part.image = images.includes(path) ? images.indexOf(path) : images.push(path) - 1
  }

  const {layout: name} = compiled.metadata
  const layoutPath = name
    ? await find(typeof name === 'string' ? name : `(${typeof name})`, layout)
    : undefined

  if (faults.length === 0) return {...compiled, parts, names, images, layout: layoutPath}

  const errors = faults.map(({reason, kind, place}) => {
    const message = file.message(reason, {
      place: kind === layout ? layoutPlace(String(file)) : place,
      ruleId: `invalid-${kind.noun}`,
      source: 'astro-rdx'
    })
    return Object.assign(message, {fatal: true})
  })
  throw new CompileError(errors, file, dependencies)
}

function toFileName(url: string): string {
  const path = url.replace(/[?#].*/s, '')
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

/** The frontmatter's data has no positions. */
function layoutPlace(text: string): {line: number; column: number} {
  const index = text.split(/\r\n?|\n/).findIndex((line) => /^["']?layout["']?\s*:/.test(line))
  return {line: Math.max(index, 0) + 1, column: 1}
}
