import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {type ScriptName, scriptModule, slashes} from 'rdx-core/adapter'

/**
 * Writes an Astro component for each script of the standard components, and gives their paths.
 * Astro bundles such a script only if its component is imported, and puts it in a page once.
 */
export function provideScripts(folder: string): Record<ScriptName, string> {
  function write(name: ScriptName): string {
    const component = join(folder, `${name}.astro`)
    writeFileSync(join(folder, `rdx-${name}.js`), scriptModule(name, slashes))
    writeFileSync(component, `<script>import './rdx-${name}.js'</script>`)
    return slashes(component)
  }

  return {client: write('client'), mermaid: write('mermaid')}
}
