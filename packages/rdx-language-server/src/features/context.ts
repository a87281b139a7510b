import type {Settings} from '../settings.js'
import type {Workspace} from '../workspace/workspace.js'

/** What a feature has beside its page. */
export interface Context {
  workspace: Workspace
  settings: Settings
  /** Shows the user a message. */
  warn(message: string): void
}
