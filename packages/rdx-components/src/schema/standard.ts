import type {PropType, Schema} from 'rdx-schema'
import {common} from './common.js'

const optional = (description: string) => ({type: 'string', description}) as const
const required = (description: string) => ({type: 'string', required: true, description}) as const
const flag = (description: string) => ({type: 'boolean', description}) as const

function component<const Props extends object = object>(description: string, own?: Props) {
  const props: object = {...common, ...own}
  return {description, props: props as Omit<typeof common, keyof Props> & Props}
}

function empty<const Props extends object = object>(description: string, props?: Props) {
  return {...component(description, props), selfClosing: true}
}

const callout = {
  title: optional('Replaces the default title.'),
  collapsible: flag('Whether it starts closed, and opens on a click.')
}
const figure = {caption: required('The text after its number.')}
const theorem = {title: optional('Its name, shown in parentheses.')}
const defaultOpen = flag('Whether it starts open.')
const src = required('The path of the file, from this one.')

/** The schema of the standard components. It is not strict, so a site can add its own. */
export const standard = {
  components: {
    Note: component('A callout for something worth knowing.', callout),
    Tip: component('A callout for advice.', callout),
    Important: component('A callout for what a reader must not miss.', callout),
    Warning: component('A callout for what can go wrong.', callout),
    Caution: component('A callout for what cannot be undone.', callout),

    Figure: component('A numbered illustration, with its caption below.', figure),
    TableFigure: component('A numbered table, with its caption above.', figure),
    Listing: component('A numbered block of code, with its caption above.', figure),
    Diagram: component('A diagram, drawn from the source between its tags.', {
      type: {
        type: 'enum',
        values: ['mermaid', 'd2', 'plantuml', 'graphviz'],
        required: true,
        description: 'The language of the source.'
      },
      caption: optional('Makes it a numbered figure.')
    }),

    Tabs: {...component('Panels of which one shows at a time.'), allowedChildren: ['Tab']},
    Tab: component('One panel of `<Tabs>`.', {label: required('The text of its tab.')}),
    CodeGroup: {
      ...component('Blocks of code as tabs, labelled by their titles.'),
      allowedChildren: []
    },
    Accordion: component('Sections that open and close.', {
      title: optional('Makes it one section itself, with no items.'),
      defaultOpen
    }),
    AccordionItem: component('One section of an `<Accordion>`.', {
      title: required('What shows while it is closed.'),
      defaultOpen
    }),
    Steps: component('Numbered steps, one for each heading or item of an ordered list.'),

    WebOnly: component('Content that is left out of print.'),
    PrintOnly: component('Content that shows only in print.'),
    PageBreak: empty('Starts a new page in print.'),
    ColumnBreak: empty('Starts a new column in print.'),
    Spread: component('Content that spans all columns, on pages of its own in print.'),

    Abstract: component('The summary of a paper.'),
    Dedication: component('A dedication, on a page of its own in print.'),
    Colophon: component('Notes on how the document was made.'),
    Epigraph: component('An opening quotation.', {attribution: optional('Who said it.')}),

    Theorem: component('A numbered theorem.', theorem),
    Lemma: component('A lemma, numbered with the theorems.', theorem),
    Corollary: component('A corollary, numbered with the theorems.', theorem),
    Proposition: component('A proposition, numbered with the theorems.', theorem),
    Conjecture: component('A conjecture, numbered with the theorems.', theorem),
    Definition: component('A numbered definition.', theorem),
    Example: component('An example, numbered with the definitions.', theorem),
    Remark: component('A remark, numbered with the definitions.', theorem),
    Proof: component('A proof, which ends in ∎.', theorem),

    Bibliography: empty('Where the references go.', {
      style: optional('The citation style, such as `apa`, `ieee` or `chicago`.'),
      heading: flag('`{false}` leaves out the heading.')
    }),
    TableOfContents: empty('Where the contents go.'),
    Include: empty('The content of another file.', {src}),
    Partial: empty('One part of another file.', {src, fragment: required('The id of the part.')}),

    ApiEndpoint: component('An endpoint of an HTTP API.', {
      method: required('Such as `GET`.'),
      path: required('Such as `/users/:id`.')
    }),
    ApiParam: component('A parameter of an endpoint.', {
      name: required('Its name.'),
      type: required('Its type.'),
      required: flag('Whether a request must have it.')
    }),

    Index: component('Marks a place for the index.', {
      term: required('The entry to list it under.'),
      sub: optional('A subentry of that entry.')
    }),
    IndexList: empty('Where the index goes.'),
    Term: component('A link to an entry of the glossary.', {id: required('The entry’s key.')}),
    Glossary: component('Where the glossary goes.'),
    Trans: component('A string from the site’s catalogue, or else its own content.', {
      id: required('The string’s key.')
    })
  }
} as const satisfies Schema<PropType>
