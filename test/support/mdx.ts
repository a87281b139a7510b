import {type CompileOptions, compile, run} from '@mdx-js/mdx'
import rdxSchema from 'rdx-schema'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import rehypeRdx, {type Options} from 'rehype-rdx'
import remarkRdx from 'remark-rdx'

export interface Setup extends CompileOptions {
  path?: string
  schema?: object
  rdx?: Options
  components?: Record<string, unknown>
}

/** Compiles a page with the three plugins. Other plugins come before them. */
export function compilePage(value: string, {path, schema = {}, rdx, ...options}: Setup = {}) {
  return compile(path ? {path, value} : value, {
    outputFormat: 'function-body',
    ...options,
    remarkPlugins: [...(options.remarkPlugins ?? []), remarkRdx, [rdxSchema, schema]],
    rehypePlugins: [...(options.rehypePlugins ?? []), [rehypeRdx, rdx]]
  })
}

/** Compiles a page, runs it, and renders it with React. `<Probe>` notes the props that it gets. */
export async function renderPage(value: string, {components, ...setup}: Setup = {}) {
  const file = await compilePage(value, setup)
  const {default: Content, ...exports} = await run(file, {...runtime, baseUrl: import.meta.url})
  const props: object[] = []
  const Probe = ({children, ...rest}) => {
    props.push(rest)
    return createElement('mark', null, children)
  }
  const html = renderToStaticMarkup(createElement(Content, {components: {Probe, ...components}}))
  const messages = file.messages.map(({line, column, ruleId}) => `${line}:${column} ${ruleId}`)
  return {html, props, exports, messages}
}
