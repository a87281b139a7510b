import {resolve} from 'node:path'
import {printable} from 'remark-rdx/internal'
import {batchFlags, readBatchFlags} from '../batch/flags.js'
import {defineCommand} from '../command.js'
import {write} from '../output/write.js'
import {buildSite} from '../site/build.js'
import {loadSitePipeline, readOutput, readSiteCall, siteFlags} from '../site/call.js'
import {publish} from '../site/publish.js'

export default defineCommand({
  usage: 'DIR',
  description: `Turn a folder of .rdx and .md files into a site, with its other files as assets.

A build with errors writes nothing, unless the config has \`errors: 'render'\`.
Only files that an earlier build wrote are replaced or deleted.`,
  flags: {
    output: {short: 'o', value: 'DIR', description: 'Write to this folder, not to dist'},
    ...siteFlags,
    ...batchFlags
  },
  examples: {
    'rdx build docs': 'Build a site in dist',
    'rdx build docs --output public': 'Build it in another folder',
    'rdx build paper --target print': 'Build pages for printing, with no navigation'
  },

  async run(paths, flags, reporter) {
    const call = readSiteCall(paths, flags)
    const output = readOutput(flags.output ?? 'dist', call.folder)
    const batch = readBatchFlags(flags)
    const pipeline = await loadSitePipeline(call, reporter)
    const {files, isWhole} = await buildSite({...call, output, pipeline, reporter, batch})

    if (reporter.exitCode !== 0 && !(isWhole && pipeline.config.errors === 'render')) {
      if (reporter.hasFindings) await reporter.summary()
      await write(process.stderr, `Nothing was written to ${printable(output)}\n`)
      return
    }
    await publish(files, output)
    await reporter.summary('Built')
    await write(process.stdout, `The site is at ${printable(resolve(output, 'index.html'))}\n`)
  }
})
