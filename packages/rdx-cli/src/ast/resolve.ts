import {type Config, render} from 'rdx-core'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {Mention, References} from './references.js'

export interface Resolved extends References {
  crossRefs: Array<Mention & {resolved: boolean}>
  citations: Array<Mention & {resolved: boolean}>
}

const unreadable = ['unreadable-file', 'outside-root', 'invalid-encoding']
const aboutReferences = [
  'unknown-cross-ref',
  'unknown-citation',
  'duplicate-id',
  'invalid-bibliography',
  ...unreadable
]

/**
 * Gives the function that says which references of a page lead somewhere, and reports the others.
 * The transforms decide, so that it agrees with what is rendered.
 */
export function createResolver(config: Config, {fatal}: {fatal: boolean}) {
  const quick: Config = {
    ...config,
    crossReferences: true,
    highlight: false,
    math: false,
    diagrams: {},
    errors: 'render'
  }
  // A reference may be in one medium only.
  const media: Config[] = [
    {...quick, target: 'web'},
    {...quick, target: 'print'}
  ]

  return async (file: VFile, {labels, crossRefs, citations}: References): Promise<Resolved> => {
    const found = new Map<string, VFileMessage>()
    for (const medium of media) {
      const {messages} = await render(new VFile({path: file.path, value: file.value}), medium)
      for (const message of messages) {
        if (aboutReferences.includes(message.ruleId ?? '')) found.set(String(message), message)
      }
    }

    const unresolved = new Set<string>()
    let hasLibrary = Boolean(config.citations)
    for (const message of found.values()) {
      if (message.file === file.path)
        unresolved.add(`${message.line}:${message.column} ${message.actual}`)
      hasLibrary &&= !message.fatal
      message.fatal ||= fatal
      file.messages.push(message)
    }

    const isResolved = ({id, position: {start}}: Mention) =>
      !unresolved.has(`${start.line}:${start.column} ${id}`)
    return {
      labels,
      crossRefs: crossRefs.map((each) => ({...each, resolved: isResolved(each)})),
      citations: citations.map((each) => ({...each, resolved: hasLibrary && isResolved(each)}))
    }
  }
}
