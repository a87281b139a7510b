import type {Reporter} from './output/reporter.js'

export interface Flag {
  short?: string
  /** What the help calls the flag's value. Without it, the flag is a switch. */
  value?: string
  description: string
}

type Flags = Record<string, Flag>

export type Values<Known extends Flags> = {
  [Name in keyof Known]?: Known[Name] extends {value: string} ? string : boolean
}

/** What a file in `commands/` exports. Parsing and help both come from it. */
export interface Command<Known extends Flags = Flags> {
  /** The arguments, as the help shows them. */
  usage: string
  description: string
  flags: Known
  /** Command lines, each with what it does. */
  examples: Record<string, string>
  /** The exit code follows from what the reporter was told. */
  run(paths: string[], flags: Values<Known>, reporter: Reporter): Promise<void>
}

/** Types `run` from `flags`. */
export function defineCommand<Known extends Flags>(command: Command<Known>): Command {
  return command
}

/** A call that makes no sense. It is printed with a pointer to the help. */
export class UsageError extends Error {}
