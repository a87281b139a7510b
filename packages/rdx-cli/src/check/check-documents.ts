import {relative} from 'node:path'
import {createLinkCheck} from 'rdx-language-server/internal/links'
import {Batch} from '../batch/batch.js'
import {batchFlags, readBatchFlags} from '../batch/flags.js'
import {UsageError, type Values} from '../command.js'
import {findDocuments} from '../find-documents.js'
import {formats, type Reporter} from '../output/reporter.js'
import {configFlags} from '../pipeline.js'
import {readSiteFlags} from './site-flags.js'
import {loadCheckTask} from './task.js'

export const checkFlags = {
  ...configFlags,
  links: {description: 'Report local links and anchors that lead nowhere'},
  images: {description: 'Report local images and other media that do not exist'},
  root: {value: 'DIR', description: 'The folder of pages that / stands for'},
  public: {value: 'DIR', description: 'The folder of files that are served as they are'},
  base: {value: 'PATH', description: 'What the addresses of the site start with, such as /docs'},
  format: {short: 'f', value: 'NAME', description: 'text (the default), json or github'},
  'max-warnings': {value: 'N', description: 'Exit with 1 for more warnings than this'},
  ...batchFlags
}

/** The work of `check` and `validate`. */
export async function checkDocuments(
  paths: string[],
  flags: Values<typeof checkFlags> & {needsSchema?: boolean},
  reporter: Reporter
): Promise<void> {
  const {links = false, images = false, config, schema} = flags
  reporter.format = readFormat(flags.format)
  reporter.maxWarnings = readMaxWarnings(flags['max-warnings'])
  const options = readBatchFlags(flags)

  const site = links || images ? readSiteFlags(paths, flags) : undefined
  const idle = (['root', 'public', 'base'] as const).find((flag) => !site && flags[flag])
  if (idle) throw new UsageError(`\`--${idle}\` does nothing without \`--links\` or \`--images\``)

  const task = await loadCheckTask({command: 'check', config, schema, isSurveyed: Boolean(site)})
  if (flags.needsSchema && !task.pipeline.config.schema) {
    throw new UsageError('Missing schema, expected `--schema FILE`, or `schema` in the config')
  }
  const batch = new Batch(task, options)
  const checkLinks =
    site &&
    createLinkCheck({
      site,
      kinds: {link: links, image: images},
      peek: (path) => batch.peek(relative('.', path)),
      settings: {link: '--root', image: '--public'}
    })

  const documents = await findDocuments(paths, reporter)
  await batch.run(documents, reporter, (file, addresses) => checkLinks?.(file, addresses))
  await reporter.summary()
}

function readFormat(name = 'text'): Reporter['format'] {
  const format = formats.find((known) => known === name)
  if (format) return format
  throw new UsageError(`Unknown format \`${name}\`, expected one of \`${formats.join('`, `')}\``)
}

function readMaxWarnings(value: string | undefined): number {
  if (value === undefined) return Infinity
  if (/^\d+$/.test(value)) return Number(value)
  throw new UsageError(
    `Unexpected \`${value}\` for \`--max-warnings\`, expected 0 or a higher whole number`
  )
}
