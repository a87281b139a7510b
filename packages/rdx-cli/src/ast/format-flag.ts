import {UsageError} from '../command.js'

export const formatFlag = {short: 'f', value: 'NAME', description: 'text (the default) or json'}

export function wantsJson(format = 'text'): boolean {
  if (format === 'text' || format === 'json') return format === 'json'
  throw new UsageError(`Unknown format \`${format}\`, expected \`text\` or \`json\``)
}
