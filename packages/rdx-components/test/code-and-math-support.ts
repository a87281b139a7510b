import {rehypeCode, rehypeMath} from 'rdx-components'
import rdxSchema from 'rdx-schema'
import rehypeRdx from 'rehype-rdx'
import rehypeStringify from 'rehype-stringify'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

/** The three plugins, then the two under test. `remark` stands in for a transform. */
export const createProcessor = ({remark = [], ...options} = {}) =>
  unified()
    .use(remarkRdx)
    .use(rdxSchema, {components: {}})
    .use(remark)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeRdx)
    .use(rehypeMath, options)
    .use(rehypeCode, options)
    .use(rehypeStringify)

export const places = ({messages}) =>
  messages.map(({line, column, ruleId, fatal}) => `${line}:${column} ${ruleId}${fatal ? '!' : ''}`)
