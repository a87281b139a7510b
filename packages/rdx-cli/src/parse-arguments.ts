import {parseArgs} from 'node:util'
import {type Flag, UsageError} from './command.js'

/** Splits a command's arguments into paths and flags, of which `help` is always one. */
export function parseArguments(args: string[], known: Record<string, Flag>) {
  const options = Object.fromEntries(
    Object.entries({...known, help: {short: 'h'} as Flag}).map(([name, {short, value}]) => [
      name,
      {type: value ? ('string' as const) : ('boolean' as const), ...(short && {short})}
    ])
  )
  // Not strict, for the sake of messages that fit this command.
  const {positionals, values, tokens} = parseArgs({args, options, strict: false, tokens: true})

  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const {name, rawName, value, inlineValue} = token
    if (!Object.hasOwn(options, name)) {
      const names = Object.keys(options).map((option) => `\`--${option}\``)
      throw new UsageError(`Unknown option \`${rawName}\`, expected one of ${names.join(', ')}`)
    }
    const placeholder = known[name]?.value
    if (placeholder && (!value || (!inlineValue && /^-./.test(value)))) {
      throw new UsageError(
        `Missing value after \`${rawName}\`, expected \`${rawName} ${placeholder}\``
      )
    }
    if (!placeholder && value !== undefined) {
      throw new UsageError(`Unexpected value for \`${rawName}\`, which takes none`)
    }
  }

  // Most likely a shell variable that is not set.
  if (positionals.includes('')) throw new UsageError('Unexpected empty argument, expected a path')

  return {paths: positionals, flags: values}
}
