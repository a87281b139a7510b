import type {PropType, Schema} from 'rdx-schema'
import {common} from './common.js'

function embed(description: string, id: string) {
  return {
    description,
    selfClosing: true,
    props: {
      ...common,
      id: {type: 'string', required: true, description: id},
      title: {type: 'string', description: 'What it shows, for its link and for screen readers.'}
    }
  } as const
}

/** The schema of the components that the option `embeds` adds. */
export const embeds = {
  components: {
    YouTube: embed('A video, loaded when clicked.', 'What follows `v=` in its address.'),
    CodeSandbox: embed('A sandbox, loaded when clicked.', 'The last part of its address.'),
    Tweet: embed('A post on X, loaded when clicked.', 'The digits that end its address.')
  }
} as const satisfies Schema<PropType>
