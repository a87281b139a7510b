import {register} from 'node:module'

register('./svelte-loader.js', import.meta.url)

// Not imported statically, since the hooks have to be there first.
export const {Rdx} = await import('rdx-svelte')
export const {render} = await import('svelte/server')

/** A component for the server, from its source. */
export async function component(source: string) {
  return (await import(`data:text/svelte,${encodeURIComponent(source)}`)).default
}

/** A component's server HTML, without the comments that guide hydration. */
export function toHtml(Component, props = {}): string {
  return render(Component, {props}).body.replace(/<!--.*?-->/g, '')
}
