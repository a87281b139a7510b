import {resolve} from 'node:path'
import {graphviz} from 'rdx-components/graphviz'
import {katex} from 'rdx-components/katex'
import {shiki} from 'rdx-components/shiki'
import remarkCitations from 'rdx-transform/citations'
import {isRecord} from 'remark-rdx/internal'
import type {Config, ConfigFile} from '../config/config.js'

/**
 * Switches on what needs files or a heavy library. Each library is loaded by the first page that
 * uses it.
 *
 * @param folder The config's folder, or else the working folder.
 */
export function withNodeDefaults(file: ConfigFile, folder: string): Config {
  const {root: named = '.', highlight, math, citations, diagrams = {}, preset} = file
  // What is ill-typed is left for the config's check to name.
  const root = typeof named === 'string' ? resolve(folder, named) : named
  const load = (value: unknown, make: (options: object) => unknown): unknown => {
    if (isRecord(value)) return make(value)
    return value === true || (value === undefined && preset !== 'minimal') ? make({}) : value
  }

  return {
    ...file,
    root,
    highlight: load(highlight, shiki),
    math: load(math, katex),
    citations: load(citations, (options) => [remarkCitations, {root, ...options}]),
    diagrams: isRecord(diagrams) ? {graphviz, ...diagrams} : diagrams
  } as Config
}
