import type {RdxValue} from 'remark-rdx'
import {parseFenceInfo, propText, quote, replaceVariables} from 'remark-rdx/internal'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {toJson} from './json.js'
import type {Options, Variables} from './options.js'
import {maxRepeated, mayRepeat, sizeOfValue} from './repeats.js'
import {hostVariables, type State} from './state.js'

/** A copy of a variable's value, or `undefined` and a message. */
export function variableValue(
  path: string,
  place: Position | undefined,
  state: State
): RdxValue | undefined {
  const {repeats} = state
  if (repeats.size > maxRepeated) return undefined

  const host = state.hostVariables()
  const value = toJson(lookUp(path, host, state.file))
  if (value === undefined) {
    state.warn(
      'undefined-variable',
      `Undefined variable ${quote(`$${path}`)}; correct the name, or define it in the ` +
        'frontmatter or under `variables`',
      place
    )
    return undefined
  }

  // The host may give as much as it likes. It is the page that repeats it.
  const isFree = !repeats.used.has(path) && Object.hasOwn(host, path.split('.')[0] ?? '')
  if (isFree) repeats.used.add(path)
  return isFree || mayRepeat(sizeOfValue(value), place, state) ? value : undefined
}

/** A variable as text. An undefined one shows as it was typed. */
export function variableText(path: string, place: Position | undefined, state: State): string {
  const value = variableValue(path, place, state)
  return value === undefined ? `{$${path}}` : valueText(value)
}

/** `text` with its `{$variables}` filled in. */
export function interpolate(text: string, place: Position | undefined, state: State): string {
  if (!text.includes('{$')) return text
  return replaceVariables(text, (path) => variableText(path, place, state))
}

/** Whether a fence asks for its variables to be filled in. */
export function fenceHasVariables(meta: string | null | undefined, code: string): boolean {
  return Boolean(meta?.includes('variables') && parseFenceInfo(meta, code).variables)
}

/** Makes a function that gives a variable as text, and no warning, for the steps before this one. */
export function createVariableReader(
  variables: Options['variables'],
  file: VFile
): (path: string) => string | undefined {
  let host: Variables | undefined
  let size = 0
  return (path) => {
    // The error comes later, when the variables are filled in.
    if (size > maxRepeated) return undefined
    host ??= hostVariables(variables, file)
    const value = toJson(lookUp(path, host, file))
    if (value === undefined) return undefined
    size += sizeOfValue(value)
    return valueText(value)
  }
}

/** What a path names, as the host or the frontmatter has it. */
export function lookUp(path: string, host: Variables, file: VFile): unknown {
  const segments = path.split('.')
  const [name = ''] = segments
  const frontmatter = file.data.matter ?? {}
  // The host owns a name whole: frontmatter cannot fill in `user.role` where the host has no role.
  const scope = Object.hasOwn(host, name)
    ? host
    : name === 'frontmatter'
      ? {frontmatter}
      : frontmatter

  return segments.reduce(ownProperty, scope)
}

function ownProperty(value: unknown, key: string): unknown {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, key)
    ? Reflect.get(value, key)
    : undefined
}

function valueText(value: RdxValue): string {
  if (value === null) return ''
  return Array.isArray(value) ? value.map(valueText).join(', ') : propText(value)
}
