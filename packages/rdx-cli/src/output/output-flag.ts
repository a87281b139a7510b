import {write} from './write.js'
import {writeFile} from './write-file.js'

export const outputFlag = {
  short: 'o',
  value: 'FILE',
  description: 'Write to this file, not to stdout'
}

/** Writes a command's result to the file that `--output` names, where `-` is stdout. */
export function writeOutput(output: string, text: string): Promise<void> {
  return output === '-' ? write(process.stdout, text) : writeFile(output, text)
}
