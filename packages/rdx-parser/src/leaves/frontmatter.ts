import type {Yaml} from 'mdast'
import {hasClosingFence} from 'remark-rdx/internal/parsing'
import {Content} from '../block/content.js'
import type {Line} from '../block/line.js'
import type {BlockState} from '../block/state.js'

const fences = {yaml: /---[ \t]*(?![^\r\n])/y, toml: /\+\+\+[ \t]*(?![^\r\n])/y}

/** Takes the document's first line. */
export function startFrontmatter(state: BlockState, opening: Line): boolean {
  const type = opening.text[0] === '+' && state.context.settings.frontmatter ? 'toml' : 'yaml'
  if (!opening.match(fences[type]) || !hasClosingFence(type, opening.text)) return false
  const content = new Content(opening.text)
  let end = 0

  state.leaf = {
    openTo: 'closed',
    take(line) {
      end = line.end
      if (line.indent === 0 && line.match(fences[type])) state.closeLeaf(false)
      else content.addLine(line)
      return true
    },
    close() {
      state.add({type, value: content.toString(), position: state.range(0, end)} as Yaml)
    }
  }
  return true
}
