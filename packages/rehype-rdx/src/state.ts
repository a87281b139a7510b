import {addMessage} from 'remark-rdx/internal'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {Options, Variables} from './options.js'
import type {Settings} from './settings.js'

/** What one run over one file shares. */
export interface State {
  settings: Settings
  file: VFile
  /** The host's variables. Asked for once, and only if the page uses a variable. */
  hostVariables(): Variables
  /** Puts a warning on the file, unless the same one is already at that place. */
  warn(ruleId: string, reason: string, place: Position | undefined): void
  fail(ruleId: string, reason: string, place: Position | undefined): VFileMessage
  /** How much has been repeated, and the host's variables that have had their one free use. */
  repeats: {size: number; used: Set<string>; error?: VFileMessage}
  /** Whether a component was taken for a table or a row, which it may not turn out to be. */
  assumesTables?: boolean
  /** Present when the mdast was seen. Its variables and URLs are then already dealt with. */
  source?: Source
}

/** What only the mdast can tell. */
export interface Source {
  isPluginHtml(node: {value: string; position?: Position | undefined}): boolean
  attributePlace(component: Position, name: string): Position | undefined
}

/** Of one rule, so that a rule that is switched off hides no other. */
const maxWarnings = 1000
const unlisted = 'More of this kind are not listed, since the limit is 1,000 messages'

export function createState(settings: Settings, file: VFile): State {
  const {variables} = settings
  const warnedByRule = new Map<string, Set<string>>()
  let host: Variables | undefined

  function report(ruleId: string, reason: string, position: Position | undefined): VFileMessage {
    // The HTML parser gives an element that is never closed no end.
    const place = position?.end ? position : position?.start
    return addMessage(file, reason, {place, ruleId, source: 'rehype-rdx'})
  }

  return {
    settings,
    file,
    repeats: {size: 0, used: new Set()},
    hostVariables() {
      host ??= hostVariables(variables, file)
      return host
    },
    warn(ruleId, reason, place) {
      const warned = warnedByRule.get(ruleId) ?? new Set()
      if (warned.size > maxWarnings) return
      const key = `${place?.start.line}:${place?.start.column} ${reason}`
      if (warned.has(key)) return
      warnedByRule.set(ruleId, warned.add(key))
      report(ruleId, warned.size > maxWarnings ? `${reason}. ${unlisted}` : reason, place)
    },
    fail(ruleId, reason, place) {
      const message = report(ruleId, reason, place)
      message.fatal = true
      return message
    }
  }
}

export function hostVariables(variables: Options['variables'], file: VFile): Variables {
  return (typeof variables === 'function' ? variables(file) : variables) ?? {}
}
