import rehypeRdx from 'rehype-rdx'
import rehypeStringify from 'rehype-stringify'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

/** The three plugins with some transforms. Messages are `file:line:column ruleId`. */
export function render(source, ...plugins) {
  const file = unified()
    .use(remarkRdx)
    .use(plugins)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeRdx, {errors: 'render', variables: {site: {name: 'Tides'}}})
    .use(rehypeStringify)
    .processSync(source)

  return {
    file,
    html: String(file).replaceAll('\n', ''),
    messages: file.messages.map(
      ({file, line, column, ruleId}) => `${file ? `${file}:` : ''}${line}:${column} ${ruleId}`
    )
  }
}
