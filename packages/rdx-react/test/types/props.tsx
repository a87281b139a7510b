import {type Components, type Fault, Rdx} from 'rdx-react'
import {Rdx as TreeRdx} from 'rdx-react/tree'
import {defineSchema} from 'rdx-schema'

const schema = defineSchema({
  components: {Gauge: {props: {height: {type: 'number', required: true}, unit: {type: 'string'}}}}
})

export const typed = (
  <Rdx
    source=""
    schema={schema}
    components={{
      Gauge: ({height, children}) => [height.toFixed(1), children],
      Other: (props: {any: string}) => props.any,
      a: ({href}) => href?.trim(),
      h1: 'h2'
    }}
    errorComponent={({message}: Fault) => message}
    onParsed={({toc}) => toc[0]?.text}
  />
)

export const untyped = <Rdx source={null} components={{Any: ({n}: {n: number}) => n}} />

export const wrong: Components<typeof schema> = {
  // @ts-expect-error: `unit` may be left out.
  Gauge: ({unit}) => unit.trim()
}

export const mismatched = (
  // @ts-expect-error: `height` is a number.
  <Rdx source="" schema={schema} components={{Gauge: (props: {height: string}) => props.height}} />
)

// @ts-expect-error: this entry has no parser.
export const text = <TreeRdx source="# a" />
