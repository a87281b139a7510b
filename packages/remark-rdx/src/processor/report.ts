import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {astroFrontmatter} from '../hosts/astro.js'
import type {Settings} from '../options.js'
import {addMessage} from '../shared/messages.js'
import {type Matter, takeMatter} from '../tree/frontmatter.js'

/** Puts what the parser found on the file: the messages, and the frontmatter's data. */
export function report(tree: Root, file: VFile, settings: Settings): void {
  file.data.matter = takeMatter(tree, settings) ?? hostMatter(tree, file, settings)
  if (tree.data?.rdxPartial) file.data.rdxPartial = true

  for (const {reason, ruleId, fatal, place} of tree.data?.rdxFindings ?? []) {
    addMessage(file, reason, {place, ruleId, source: 'remark-rdx'}).fatal = fatal
  }
}

/** A host may have cut the frontmatter off and read it already. */
function hostMatter(tree: Root, file: VFile, settings: Settings): Matter {
  const astro = astroFrontmatter(file)
  if (!astro) return file.data.matter ?? {}

  // Astro's reading has what other plugins added. Ours keeps a date as it was typed.
  const node = tree.data?.rdxFrontmatter
  return {...astro, ...(node && takeMatter({type: 'root', children: [node]}, settings))}
}
