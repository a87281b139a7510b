import {quote} from 'remark-rdx/internal'
import type {Position} from 'unist'
import type {State} from '../state.js'
import type {Skeleton} from './parse.js'

/**
 * Reports what an HTML parser drops without a word.
 *
 * @param offsets Where the parser made an element.
 */
export function reportIgnored(
  skeleton: Skeleton,
  offsets: ReadonlySet<number | undefined>,
  state: State
): void {
  for (const {kind, name, finished, cutShort, position} of skeleton.markup) {
    const warn = (reason: string) => state.warn('removed-html', reason, position)

    if (!finished) {
      warn(
        kind === 'comment'
          ? 'Removed everything after `<!--`, since the comment never ends; end it with `-->`'
          : `Removed ${quote(`<${name}`)}, since the tag never ends; end it with \`>\``
      )
    } else if (cutShort) {
      warn(
        `\`<${name}>\` ends at the first Markdown, variable or component in it, and the rest ` +
          'shows in the page; start it on a line of its own, and close it'
      )
    } else if (kind === 'declaration' && state.settings.html !== 'allow') {
      warn('Removed a `<!…>` or `<?…>` declaration; leave it out, or put it in a code span')
    } else if (kind === 'start' && skeleton.positioned && !offsets.has(position?.start.offset)) {
      warnOfIgnored(name, position, state)
    }
  }
}

export function warnOfIgnored(name: string, place: Position | undefined, state: State): void {
  const reason = `Removed ${quote(`<${name}>`)}, which HTML ignores in this place; move it or leave it out`
  state.warn('removed-html', reason, place)
}
