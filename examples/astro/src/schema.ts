import {defineSchema, type InferProps} from 'rdx-schema'

/** What authors may write. A page that breaks these rules fails the build. */
export const schema = defineSchema({
  strict: true,
  components: {
    Callout: {
      description: 'A remark that stands apart from the text',
      props: {
        type: {type: 'enum', values: ['tip', 'warning'], default: 'tip'},
        title: {type: 'string', required: true}
      }
    },
    Grind: {
      description: 'A grind size, from 1 (espresso) to 10 (cold brew)',
      selfClosing: true,
      props: {size: {type: 'number', required: true}}
    },
    GuideList: {description: 'Links to all guides', selfClosing: true},
    Recipe: {
      description: 'Amounts for as many cups as the reader picks',
      selfClosing: true,
      props: {
        ratio: {type: 'number', required: true, description: 'Grams of water to one of coffee'},
        cups: {type: 'number', default: 1},
        maxCups: {type: 'number', default: 4},
        bloom: {type: 'boolean', default: false, description: 'Show the water for the first pour'}
      }
    }
  }
})

/** The props of a component, so that it cannot drift from the schema. */
export type PropsOf<Name extends keyof typeof schema.components> = InferProps<typeof schema, Name>
