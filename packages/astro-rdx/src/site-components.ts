import {existsSync, mkdirSync, writeFileSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {slashes} from 'rdx-core/adapter'
import {type ComponentSource, fail} from './options.js'

/** An export of a module, or `*` for them all. */
export interface Import {
  from: string
  export: string
}

/**
 * Where to import each of the site's components from.
 *
 * Only Astro's compiler can make an island, from a `client:` directive that it sees in a template.
 * So each island gets a small Astro component of its own, in `folder`.
 */
export function provideComponents(
  sources: Map<string, ComponentSource>,
  {root, folder}: {root: string; folder: string}
): Map<string, Import> {
  const islands = join(folder, 'islands')
  const imports = new Map<string, Import>()
  mkdirSync(islands, {recursive: true})

  for (const [name, source] of sources) {
    const component = {from: locate(name, source.from, root), export: source.export ?? 'default'}
    if (source.client === undefined) {
      imports.set(name, component)
      continue
    }
    // The number keeps `A` and `a` apart where file names ignore case.
    const wrapper = join(islands, `${name}-${imports.size}.astro`)
    writeFileSync(wrapper, island(component, source.client))
    imports.set(name, {from: slashes(wrapper), export: 'default'})
  }
  return imports
}

export function importStatement(local: string, {from, export: name}: Import): string {
  const clause = name === '*' ? `* as ${local}` : `{${name} as ${local}}`
  return `import ${name === 'default' ? local : clause} from ${JSON.stringify(from)}`
}

function locate(name: string, from: string, root: string): string {
  if (!from.startsWith('.')) return from
  const path = resolve(root, from)
  if (!existsSync(path)) {
    fail(`components.${name}`, `the path of a file with its extension, but there is no ${path}`)
  }
  return slashes(path)
}

function island(component: Import, client: NonNullable<ComponentSource['client']>): string {
  const directive =
    typeof client === 'string'
      ? client
      : Object.entries(client).map(([name, value]) => `${name}={${JSON.stringify(value)}}`)
  const tag = `<Island {...Astro.props} client:${directive}`

  // With a slot, even an empty one, the component would be given children.
  return `---
${importStatement('Island', component)}
---
{Astro.slots.has('default') ? ${tag}><slot /></Island> : ${tag} />}`
}
