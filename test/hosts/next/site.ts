import {bareApp} from '../../support/next.js'
import {png} from '../../support/png.js'
import {standardDocument} from '../standard.js'

export const codeLike =
  '`a` ${b} </script> {1 + 1} "c" \'d\' \\ */ import.meta.env.MODE process.env.NODE_ENV \u2028 __dirname'

/** What browsers mend as they parse, and React then fails to hydrate. */
export const awkward = `
| a | b |
| - | -: |
| 1 | <Kbd>2</Kbd> |

<table>
  <colgroup>
    <col>
  </colgroup>
  <tr> <td>bare row</td> </tr>
</table>

<Rows>
  <Row label="one" />
  <Row label="two" />
</Rows>

Before <div>a div</div> after, and <Box>a box from the config</Box> too.

<p>
<Panel>
In a paragraph of HTML
</Panel>
</p>

[outer <a href="/b">inner</a>](/a)

- [x] done

<svg viewBox="0 0 2 2" width="9"><path stroke-width="2" d="M0 0h2"/></svg>

\`\`\`raw

first line empty
\`\`\`

<Counter start={1} />
`

/** One site with a page for each feature, since a build is slow. */
export const files = {
  ...bareApp,
  'next.config.mjs': `
    import createMdx from '@next/mdx'
    import {withRdx} from 'next-rdx'
    const loader = import.meta.dirname + '/shout.cjs'
    export default withRdx(createMdx()({
      pageExtensions: ['jsx', 'tsx', 'mdx'],
      turbopack: {rules: {'*.shout': {loaders: [loader], as: '*.js'}}},
      webpack(config) {
        config.module.rules.push({test: /\\.shout$/, loader})
        return config
      }
    }))`,
  'shout.cjs': "module.exports = (text) => 'export default ' + JSON.stringify(text.toUpperCase())",
  'package.json': JSON.stringify({
    type: 'module',
    imports: {'#server': {'react-server': './server.jsx', default: './none.jsx'}}
  }),
  'rdx.config.js': `
    const element = (tagName, children) => ({type: 'element', tagName, properties: {}, children})
    const rawCode = () => (tree) => {
      tree.children = tree.children.map((node) =>
        node.tagName === 'pre' && JSON.stringify(node).includes('language-raw') ? {type: 'raw', value: '<pre class="raw">\\n\\n<b>raw</b></pre>'} : node)
    }
    export default {
      variables: {site: {ports: ['Brest', 'Cork']}},
      components: {Kbd: 'kbd', Box: (_, children) => element('div', children)},
      blueprints: {paper: './paper.tsx', folding: {layout: './folding.jsx'}},
      rehypePlugins: [rawCode]
    }`,
  'mdx-components.jsx': 'export const useMDXComponents = () => ({})',
  'rdx-components.jsx': `
    import {serverComponents} from '#server'
    import {Counter} from './counter'
    export const components = {
      ...serverComponents,
      Counter,
      Props: (props) => <output>{JSON.stringify(props)}</output>,
      Theorem: (props) => <output>{JSON.stringify(props)}</output>,
      Panel: ({children}) => <aside>{children}</aside>,
      Rows: ({children}) => <table><tbody>{children}</tbody></table>,
      Row: ({label}) => <tr><td>{label}</td></tr>,
      h2: (props) => <h2 className="site" {...props} />
    }`,
  'server.jsx': `
    import {readFile} from 'node:fs/promises'
    export const serverComponents = {Disk: async () => <samp>{await readFile('a.shout', 'utf8')}</samp>}`,
  'none.jsx': 'export const serverComponents = {}',
  'counter.jsx': `'use client'
    import {useState} from 'react'
    export function Counter({start, children}) {
      const [count, setCount] = useState(start)
      return <div><button onClick={() => setCount(count + 1)}>{count}</button>{children}</div>
    }`,
  'paper.tsx': `
    import type {LayoutProps, RdxComponents} from 'next-rdx'
    export const components: RdxComponents = {
      h2: (props) => <h2 className="paper" {...props} />,
      Tip: ({children}) => <q>{children}</q>
    }
    export default async function Paper({metadata, toc, children}: LayoutProps<{title: string}>) {
      return <article><h1>{metadata.title}: {toc[0]?.text}</h1>{children}</article>
    }`,
  'folding.jsx': `'use client'
    import {useState} from 'react'
    export default function Folding({metadata, children}) {
      const [title, setTitle] = useState('Open')
      return <><button onClick={() => setTitle(metadata.title)}>{title}</button>{children}</>
    }`,
  'a.shout': 'quiet',
  'note.rdx':
    '---\ntitle: Note\n---\n## {$title}\n\n<Counter start={5} />\n\n<Extra />\n\n{$unknown} ![](parts/drawing.svg)',
  'plain.rdx': 'No frontmatter',

  'app/page.rdx': `---
title: 1984
author: Ada
canonical: https://example.com/1984
category: {id: 3}
viewport: wide
openGraph: true
icons: /author.png
alternates: 7
---
<Props n={-2.5} yes list={$site.ports} data={{"a": [null]}} node="n" key="k" ref="r" onClick="x" children="c" dangerouslySetInnerHTML={{"__html": "x"}} />

<Counter start={1}>
  <Disk />
</Counter>

{$missing}
`,
  'app/text/page.rdx': `---
title: ${JSON.stringify(codeLike)}
---
'use client'

export const dynamic = 'nonsense'

# {$title}

<Props text={$title} />
`,
  'app/paper/page.rdx':
    '---\ntitle: Paper\n---\n## Head\n\n<Tip>Own</Tip>\n\n<Counter start={1} />',
  'app/paper/other/page.rdx': '---\ntitle: Opened\nblueprint: folding\n---\n## Head\n\n<Disk />',
  'app/images/page.rdx': `![Near](./a%20b.png) <img alt="Sized" src="a b.png" width="2"> ![Public](/public.png)

<Include src="../../parts/picture.rdx" />`,
  'app/images/a b.png': png,
  'public/public.png': png,
  'parts/picture.rdx': '![Included](drawing.svg)',
  'parts/drawing.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="6" height="2"></svg>',
  'app/awkward/page.rdx': awkward,
  'app/standard/page.rdx': standardDocument,
  'app/utf16/page.rdx': Buffer.from('\uFEFF# Marée', 'utf16le'),
  'app/mdx/page.mdx': "import text from '../../a.shout'\n\n# {text} {1 + 1}",
  'app/server/page.tsx': `
    import type {RdxComponents} from 'next-rdx'
    import Note, {metadata, toc} from '../../note.rdx'
    import {metadata as none} from '../../plain.rdx'
    export {generateMetadata} from '../../note.rdx'
    const components: RdxComponents = {Extra: () => <i>server</i>, h2: 'h3'}
    // @ts-expect-error: the import has types, and is not \`any\`.
    const wrong: number = toc[0].text
    export default function Page() {
      return <><Note components={components} /><output>{JSON.stringify([metadata, none, wrong])}</output></>
    }`,
  'app/client/page.jsx': `'use client'
    import Note, {metadata} from '../../note.rdx'
    export default function Page() {
      return <Note components={{Extra: () => <i>client {metadata.title}</i>}} />
    }`,
  'pages/old.rdx': '# Pages Router\n\n<Counter start={3} />'
}
