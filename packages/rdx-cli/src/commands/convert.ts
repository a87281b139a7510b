import {loadConfig} from 'rdx-core/node'
import {defineCommand} from '../command.js'
import {convert} from '../convert/convert.js'
import {Needed} from '../convert/needed.js'
import {rdxPath} from '../convert/paths.js'
import {createSaver} from '../convert/save.js'
import {planTargets} from '../convert/targets.js'
import {eachDocument} from '../each-document.js'
import {printDocument, write} from '../output/write.js'
import {configFlags} from '../pipeline.js'

export default defineCommand({
  usage: '[PATHS…]',
  description: `Turn MDX into RDX. What needs code is kept in a comment, and reported.

A path is a file, a folder, a glob, or - for stdin; the default is the working folder.
A folder gives its .mdx files, less node_modules and what .gitignore files name.
The MDX is never run, and never changed.`,
  flags: {
    output: {short: 'o', value: 'PATH', description: 'Write to this file or folder, not to stdout'},
    'in-place': {short: 'i', description: 'Write page.rdx beside each page.mdx'},
    force: {short: 'f', description: 'Overwrite files that exist'},
    math: {description: 'Keep $…$ as math, for a site that uses remark-math'},
    config: configFlags.config
  },
  examples: {
    'rdx convert page.mdx': 'Print one page as RDX',
    'rdx convert docs --in-place': 'Convert a folder, beside its pages',
    'rdx convert docs --output content': 'Convert it into another folder'
  },

  async run(paths, {output, force = false, math = false, ...flags}, reporter) {
    const targetOf = planTargets(paths, {output, inPlace: flags['in-place']})
    const {verbatim, limits, frontmatter} = (await loadConfig({path: flags.config, schema: false}))
      .config
    const parser = {verbatim, limits, frontmatter}
    const save = createSaver(force)
    const needed = new Needed()
    let written = 0

    await eachDocument(paths, {extensions: ['.mdx'], limits}, reporter, async (file, path) => {
      const target = targetOf(path)
      const conversion = convert(file, {math, parser, path: target ?? rdxPath(file.path)})
      if (target === undefined) await printDocument(conversion.text)
      else await save(conversion.text, path, target)
      needed.add(conversion.needed)
      written++
    })

    await write(process.stderr, String(needed))
    if (flags['in-place'] || (output && output !== '-')) {
      await reporter.summary('Read', [`${written} converted`])
    } else if (reporter.hasFindings) {
      await reporter.summary('Read')
    }
  }
})
