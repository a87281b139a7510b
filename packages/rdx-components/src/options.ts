import {isRecord, type Labels} from 'remark-rdx/internal'
import type {DiagramRenderer} from './diagrams/renderer.js'

export interface Options {
  /**
   * Translations of the words that components add to a page, by their English, or a function of
   * the file that gives them.
   *
   * @default {}
   */
  labels?: Labels | undefined
  /**
   * What draws each `type` of `<Diagram>`. Without an entry, the script draws Mermaid, and any
   * other type shows its source with a warning.
   *
   * @default {}
   */
  diagrams?: Readonly<Record<string, DiagramRenderer | undefined>> | undefined
  /**
   * Whether to add `<YouTube>`, `<CodeSandbox>` and `<Tweet>`. Their schema is `embeds`.
   *
   * @default false
   */
  embeds?: boolean | undefined
}

/** The options, checked and with their defaults. */
export interface Settings {
  labels: Labels | undefined
  diagrams: Map<string, DiagramRenderer | undefined>
  embeds: boolean
}

export function resolveOptions({labels, diagrams = {}, embeds = false}: Options): Settings {
  if (labels !== undefined && typeof labels !== 'function' && !isRecord(labels)) {
    throw invalid('labels', 'an object or a function')
  }
  if (typeof embeds !== 'boolean') throw invalid('embeds', '`true` or `false`')
  if (!isRecord(diagrams)) throw invalid('diagrams', 'an object')
  for (const [type, draw] of Object.entries(diagrams)) {
    if (draw !== undefined && typeof draw !== 'function') {
      throw invalid(`diagrams.${type}`, 'a function')
    }
  }
  return {labels, diagrams: new Map(Object.entries(diagrams)), embeds}
}

function invalid(name: string, expected: string): TypeError {
  return new TypeError(`Invalid rdx-components option \`${name}\`, expected ${expected}`)
}
