// Hooks for `module.register`, with which Node loads Svelte components, compiled for the server.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'

const inline = 'data:text/svelte,'

export function resolve(specifier, context, next) {
  const fromHere = context.parentURL?.startsWith(inline)
  return next(specifier, fromHere ? {...context, parentURL: import.meta.url} : context)
}

export function load(url, context, next) {
  const isInline = url.startsWith(inline)
  if (!isInline && !url.endsWith('.svelte')) return next(url, context)

  const text = isInline
    ? decodeURIComponent(url.slice(inline.length))
    : readFileSync(new URL(url), 'utf8')
  // The compiler has to be of the version that will run its code.
  const {compile} = createRequire(isInline ? import.meta.url : url)('svelte/compiler')
  const {js} = compile(text, {generate: 'server', filename: isInline ? 'Inline.svelte' : url})
  return {format: 'module', source: js.code, shortCircuit: true}
}
