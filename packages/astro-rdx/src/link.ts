import {type Compiled, findProjectFiles, type Search, slashes, type Wanted} from 'rdx-core/adapter'
import {type Template, toTemplate} from './template.js'

/** A compiled document, with the files that it names found. */
export interface Linked
  extends Omit<Compiled, 'images' | 'tree'>,
    Pick<Template, 'parts' | 'names'> {
  images: string[]
  layout: string | undefined
}

/** @throws A `CompileError` that lists each image and layout that cannot be used. */
export async function link(compiled: Compiled, search: Search): Promise<Linked> {
  // Astro converts this format, which browsers do not show.
  const images = compiled.images.map(({kind, ...image}) => ({
    ...image,
    kind: {...kind, extensions: [...kind.extensions, '.tiff']}
  }))
  const layouts = wantedLayouts(compiled)
  const paths = await findProjectFiles(compiled, [...layouts, ...images], search)
  const specifiers = paths.map(slashes)
  const sources = images.map(({src}) => src)

  return {
    ...compiled,
    ...toTemplate(compiled.tree, compiled.file, sources),
    images: specifiers.slice(layouts.length),
    layout: layouts.length > 0 ? specifiers[0] : undefined
  }
}

function wantedLayouts({metadata: {layout}, file}: Compiled): Wanted[] {
  if (!layout) return []
  const name = typeof layout === 'string' ? layout : `(${typeof layout})`
  const kind = {noun: 'layout', ruleId: 'invalid-layout', extensions: ['.astro']}
  return [{name, kind, place: layoutPlace(String(file))}]
}

/** The frontmatter's data has no positions. */
function layoutPlace(text: string): {line: number; column: number} {
  const index = text.split(/\r\n?|\n/).findIndex((line) => /^["']?layout["']?\s*:/.test(line))
  return {line: Math.max(index, 0) + 1, column: 1}
}
