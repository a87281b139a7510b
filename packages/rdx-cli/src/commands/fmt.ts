import {loadConfig} from 'rdx-core/node'
import {createFormatter} from 'rdx-language-server/internal/format'
import type {VFile} from 'vfile'
import {defineCommand, UsageError} from '../command.js'
import {eachDocument} from '../each-document.js'
import {encodeLike} from '../output/encode-like.js'
import {printDocument} from '../output/write.js'
import {writeFile} from '../output/write-file.js'
import {configFlags} from '../pipeline.js'

export default defineCommand({
  usage: '[PATHS…]',
  description: `Print documents in one tidy style, with the same meaning.

A path is a file, a folder, a glob, or - for stdin; the default is the working folder.
A document with errors is left alone.`,
  flags: {
    write: {short: 'w', description: 'Replace each file that is not formatted'},
    check: {description: 'Change nothing, and fail if a file is not formatted'},
    config: configFlags.config
  },
  examples: {
    'rdx fmt page.rdx': 'Print one page, formatted',
    'rdx fmt docs --write': 'Format a folder',
    'rdx fmt --check': 'Fail, in CI, if anything is not formatted'
  },

  async run(paths, flags, reporter) {
    if (flags.write && flags.check) throw new UsageError('Got `--write` and `--check`; choose one')
    if (flags.write && paths.includes('-')) {
      throw new UsageError('Cannot write to stdin; leave out `--write` to print the result')
    }

    const {config} = await loadConfig({path: flags.config, schema: false})
    const format = createFormatter(config)
    let changed = 0

    await eachDocument(paths, {limits: config.limits}, reporter, async (file, path) => {
      const text = format(file)
      if (text === undefined) return
      if (!flags.write && !flags.check) await printDocument(text)
      if (text === String(file)) return

      if (flags.check) reportUnformatted(file, text)
      if (flags.write) await writeFile(path, await encodeLike(path, text))
      changed++
    })

    if (flags.check) await reporter.summary('Checked')
    else if (flags.write) await reporter.summary('Formatted', [`${changed} changed`])
    else if (reporter.hasFindings) await reporter.summary('Read')
  }
})

/** Points at the first thing that formatting would change. */
function reportUnformatted(file: VFile, formatted: string): void {
  const text = String(file)
  let same = 0
  while (text[same] === formatted[same]) same++

  const lines = text.slice(0, same).split(/\r\n?|\n/)
  const place = {line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1}
  const options = {place, ruleId: 'not-formatted', source: 'rdx-cli'}
  file.message('Not formatted, from here on; run `rdx fmt --write`', options).fatal = true
}
