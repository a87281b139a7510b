import {defineSchema} from 'rdx-schema'

/** What an answer may use besides the standard components. It is JSON, so it fits in a prompt. */
export const schema = defineSchema({
  strict: true,
  components: {
    Counter: {
      description: 'A number that the reader can change',
      self_closing: true,
      props: {label: {type: 'string', required: true}, start: {type: 'number', default: 0}}
    },
    Bars: {
      description: 'A bar for each key of `data`',
      self_closing: true,
      props: {data: {type: 'object', required: true}, unit: {type: 'string', required: true}}
    }
  }
})
