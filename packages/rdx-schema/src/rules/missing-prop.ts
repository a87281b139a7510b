import {quote} from 'remark-rdx/internal'
import type {Fault} from '../diagnostic.js'
import {describeType, exampleAttribute} from '../prop-types.js'
import type {ResolvedProp} from '../resolve/prop.js'
import type {PropUse} from './prop.js'

export function missingProp({subject, name, place}: PropUse, prop: ResolvedProp): Fault {
  return {
    ruleId: 'missing-prop',
    subject,
    place,
    message: `missing required prop ${quote(name)}`,
    fix: howToAdd(name, prop),
    expected: [name]
  }
}

function howToAdd(name: string, prop: ResolvedProp): string {
  if (prop.type === 'validator') return 'add it to the tag'

  const add = `add ${quote(exampleAttribute(name, prop.type))}`
  return prop.type === 'enum' ? `${add} with ${describeType(prop)}` : add
}
