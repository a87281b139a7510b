import {didYouMean, suggest, withArticle} from 'rdx-schema/internal'
import {quote} from 'remark-rdx/internal'
import {VFileMessage} from 'vfile-message'
import {count} from '../output/count.js'
import type {Tally, Usage} from './usage.js'

/** How many times as common a name has to be, for a name like it to look like a slip. */
const slipRatio = 10

/** The likely mistakes in the pages. The schema takes them in, so no later check would find them. */
export function findDoubts(usage: Usage): VFileMessage[] {
  const doubts = rareNames(usage, (name) => `Component ${quote(name)}`)

  for (const [component, {props}] of usage) {
    const describe = (name: string) => `${quote(`<${component}>`)}: prop ${quote(name)}`
    doubts.push(...rareNames(props, describe))
    for (const [name, {types}] of props) doubts.push(...mixedTypes(types, describe(name)))
  }
  return doubts
}

function rareNames(names: Map<string, Tally>, describe: (name: string) => string): VFileMessage[] {
  return [...names].flatMap(([name, rare]) => {
    // `Step` and `Steps`, or `Card` and `CardGrid`, are a family.
    const common = [...names]
      .filter(([, {uses}]) => uses >= rare.uses * slipRatio)
      .map(([other]) => other)
      .filter((other) => !other.startsWith(name) && !name.startsWith(other))
    const meant = suggest(name, common)
    if (meant === undefined) return []

    const reason = `${describe(name)} has only ${count(rare.uses, 'use')}; ${didYouMean(meant)}`
    return doubt(rare, 'rare-name', reason)
  })
}

function mixedTypes(types: Map<string, Tally>, subject: string): VFileMessage[] {
  const [usual, ...others] = [...types].sort(([, a], [, b]) => b.uses - a.uses)
  if (!usual) return []

  const describe = ([type, {uses}]: [string, Tally]) =>
    `${type === 'null' ? '`null`' : withArticle(type)} in ${count(uses, 'use')}`
  return others.map((other) =>
    doubt(
      other[1],
      'mixed-types',
      `${subject} is ${describe(other)} and ${describe(usual)}, so its type is \`any\`; ` +
        'write it one way to have it checked'
    )
  )
}

function doubt({first}: Tally, ruleId: string, reason: string): VFileMessage {
  const message = new VFileMessage(reason, {place: first.position, ruleId, source: 'rdx-cli'})
  message.file = first.path
  message.fatal = false
  return message
}
