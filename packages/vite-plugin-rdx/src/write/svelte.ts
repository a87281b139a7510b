import {type Compiled, writePage} from 'rdx-core/adapter'
import {runtimeFile} from '../runtimes.js'
import {scriptId} from '../scripts.js'
import {type Context, importStyles} from './context.js'

/** The source of a Svelte component: a few fixed lines around the data. No markup is an author's. */
export function writeSvelte(compiled: Compiled, context: Context): string {
  const {scripts, toSpecifier} = context
  const code = `import {onMount} from 'svelte'
import {preparePage, View, withImages} from ${JSON.stringify(toSpecifier(runtimeFile('svelte')))}
${importStyles(context)}
${scripts.map((name) => `import ${name} from '${scriptId(name)}'`).join('\n')}
${writePage(compiled, context)}`
  const view = '<View {tree} {components} />'

  return `${moduleScript(code)}

<script>
let {components: given} = $props()
const {Layout, components} = $derived(preparePage(page, given))
${scripts.map((name) => `onMount(${name})`).join('\n')}
</script>

${compiled.blueprint ? `<Layout {metadata} {toc}>${view}</Layout>` : view}
`
}

/** The start of a component. A `<` in `code` is in the name of a file, and could end the script. */
export function moduleScript(code: string): string {
  return `<svelte:options runes />

<script module>
${code.replaceAll('<', '\\u003c')}
</script>`
}
