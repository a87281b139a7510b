import {isRecord} from 'remark-rdx/internal'
import type {InitializeParams} from 'vscode-languageserver'

/** Where `/` is, as the flags of `rdx check` say it. Folders are from a project's own. */
export interface LinkSettings {
  root: string | undefined
  public: string | undefined
  base: string | undefined
}

/** What the client said of itself and of the workspace. */
export interface Settings {
  /** Whether the workspace's JavaScript and TypeScript may run. */
  trusted: boolean
  /** Nothing if broken links are not to be reported. */
  links: LinkSettings | undefined
  /** Whether a completion may have tab stops. */
  snippets: boolean
  /** Whether a hover may be Markdown. */
  markdown: boolean
}

export function readSettings({initializationOptions, capabilities}: InitializeParams): Settings {
  const {trusted, links} = isRecord(initializationOptions) ? initializationOptions : {}
  const {completion, hover} = capabilities.textDocument ?? {}
  const text = (key: string) =>
    isRecord(links) && typeof links[key] === 'string' ? links[key] : undefined

  return {
    // A value that is neither, such as `"false"`, must not be taken for consent.
    trusted: trusted === undefined || trusted === true,
    links:
      links === false
        ? undefined
        : {root: text('root'), public: text('public'), base: text('base')},
    snippets: completion?.completionItem?.snippetSupport ?? false,
    markdown: hover?.contentFormat?.includes('markdown') ?? false
  }
}
