import {createComponents} from 'rdx-components'
import rdxSchema from 'rdx-schema'
import rehypeRdx from 'rehype-rdx'
import rehypeStringify from 'rehype-stringify'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

export function createProcessor({schema = {}, components = {}, ...options} = {}) {
  return unified()
    .use(remarkRdx)
    .use(rdxSchema, schema)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeRdx, {components: {...createComponents(options), ...components}})
    .use(rehypeStringify)
}

export const render = (source, options?) => String(createProcessor(options).processSync(source))
