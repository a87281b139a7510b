import type {ElementContent, Root} from 'hast'
import {parseRaw} from 'rehype-rdx/internal'
import {isRecord, messageOf} from 'remark-rdx/internal'

/** hast, or a string of HTML. It is the site's own, so it is not cleaned. */
type Markup = Root | ElementContent | ElementContent[] | string

/** What `highlight` and `math` give. `undefined` leaves the source as it is. */
export type MarkupResult = Markup | null | undefined | PromiseLike<Markup | null | undefined>

interface Handlers<Result> {
  done(nodes: ElementContent[] | undefined): Result
  failed(reason: string, cause: unknown): Result
}

/** Calls a function of the site's. It may throw, reject or give nonsense, and costs one item. */
export function requestMarkup<Result>(
  request: () => MarkupResult,
  {done, failed}: Handlers<Result>
): Result | Promise<Result> {
  const fail = (cause: unknown) => failed(messageOf(cause), cause)
  const read = (result: unknown) =>
    done(result === undefined || result === null ? undefined : toNodes(result))

  try {
    const result = request()
    return typeof Object(result).then === 'function'
      ? Promise.resolve(result).then(read).catch(fail)
      : read(result)
  } catch (error) {
    return fail(error)
  }
}

function toNodes(result: unknown): ElementContent[] {
  if (typeof result === 'string') {
    return withoutPositions(parseRaw({type: 'root', children: [{type: 'raw', value: result}]}, {}))
  }
  if (Array.isArray(result)) return result.flatMap(toNodes)

  // A React element has a `type` too.
  if (!isRecord(result) || typeof result.type !== 'string' || '$$typeof' in result) {
    throw new TypeError('expected the function to return hast, a string of HTML or `undefined`')
  }
  if (result.type === 'raw') return toNodes(result.value)
  return result.type === 'root' ? toNodes(result.children) : [result as unknown as ElementContent]
}

/** Places in a string of HTML would pass for places in the page. */
function withoutPositions({children}: Pick<Root, 'children'>): ElementContent[] {
  for (const child of children) {
    delete child.position
    if ('children' in child) withoutPositions(child)
  }
  return children as ElementContent[]
}
