// Astro renders a collection's Markdown while it loads the collection, apart from any page, and an
// error that is only thrown there does not reach the author.

import type {Element} from 'hast'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {onFailure} from '../shared/fail.js'
import {majorVersion, nodeProcess} from './node.js'

const heldBack = new WeakMap<VFile, VFileMessage>()

/** Sees to it that an error in one of Astro's files stops a build, and shows in a dev server. */
export function watchFailure(file: VFile, isEntry: boolean): void {
  onFailure(file, (error) => {
    // Where Astro looks for the place, to show the code there.
    Object.assign(error, {loc: {file: file.path, line: error.line, column: error.column}})
    // Given a list, Astro would show its first error alone.
    Reflect.deleteProperty(error, 'errors')
    if (!isEntry) throw error

    // A throw would leave the page empty or stale. It is rendered, and opens the overlay itself.
    if (isDevServer()) return void heldBack.set(file, error)

    // Astro 5 logs the error, caches the entry as empty, and ends well, this time and the next. A
    // rejection that nothing handles ends the build before that cache is written.
    if (nodeProcess && (majorVersion('astro', file.path) ?? 0) < 7) {
      nodeProcess.exitCode = 1
      void Promise.reject(error.reason)
    }
    throw error
  })
}

/** A script that opens the dev server's overlay, if an error of this file was held back. */
export function overlayScript(file: VFile): Element | undefined {
  const error = heldBack.get(file)
  if (!error) return undefined

  // The overlay takes the message as HTML, and nothing in it may end the script.
  const message = error.reason.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`)
  const details = JSON.stringify({name: 'RdxError', title: 'Invalid RDX', message, stack: ''})
  const value =
    "const Overlay = await customElements.whenDefined('vite-error-overlay');" +
    `document.body.append(new Overlay(${details}))`

  return {
    type: 'element',
    tagName: 'script',
    properties: {type: 'module'},
    children: [{type: 'text', value}]
  }
}

/** `NODE_ENV` would not do: a build can be told to have any. */
function isDevServer(): boolean {
  return (
    nodeProcess?.argv.slice(2).find((word) => /^(?:build|check|dev|sync)$/.test(word)) === 'dev'
  )
}
