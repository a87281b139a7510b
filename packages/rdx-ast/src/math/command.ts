import type {MathExpression} from './nodes.js'
import type {Parser} from './parser.js'

/**
 * Reads what follows a command. It gives nothing for one that shows nothing.
 *
 * @param name The command, with its backslash.
 * @param start Its index, for the text of an error.
 */
export type Command = (parser: Parser, name: string, start: number) => MathExpression | undefined
