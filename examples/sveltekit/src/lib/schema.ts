import {defineSchema, type InferProps} from 'rdx-schema'

/** What authors may write besides the standard components. Anything else fails the build. */
export const schema = defineSchema({
  strict: true,
  components: {
    PostList: {description: 'Links to all posts, the newest first', selfClosing: true},
    Spring: {
      description: 'The curve of a spring, whose damping the reader can change',
      selfClosing: true,
      props: {
        damping: {type: 'number', required: true, description: 'The damping ratio at first'},
        frequency: {type: 'number', default: 12, description: 'In radians a second'}
      }
    }
  }
})

/** The props of a component, so that it cannot drift from the schema. */
export type PropsOf<Name extends keyof typeof schema.components> = InferProps<typeof schema, Name>
