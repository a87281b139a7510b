import type {Files} from '../support/folder.js'
import {useNewerNode} from '../support/newer-node.js'
import {png} from '../support/png.js'
import {createSite} from '../support/site.js'

export const versions = [5, 7]

/** A site with that version of Astro installed. */
export function createSiteIn(version: number, options: {copy?: string; files?: Files}) {
  const site = createSite({packages: `test/hosts/astro${version}`, ...options})
  if (version >= 7) useNewerNode(site)
  return site
}

/** A site with a layout, a collection and components of each kind, and `files` for its documents. */
export function createAstroSite(version: number, files: Files) {
  return createSiteIn(version, {files: {...base, ...files}})
}

const base = {
  'astro.config.mjs': `import react from '@astrojs/react'
    import rdx from 'astro-rdx'
    const components = {
      Notice: './src/Notice.astro',
      Echo: '@/Echo.astro',
      Spread: './src/Spread.astro',
      Counter: {from: './src/Counter.jsx', export: 'Counter', client: 'load'},
      Later: {from: './src/Counter.jsx', export: 'Counter', client: {only: 'react'}},
      Still: {from: './src/Counter.jsx', export: 'Counter'},
      Theorem: './src/Echo.astro',
      Source: './src/Echo.astro'
    }
    export default {integrations: [react(), rdx({components})], devToolbar: {enabled: false}}`,
  'tsconfig.json': '{"compilerOptions": {"baseUrl": ".", "paths": {"@/*": ["./src/*"]}}}',
  'rdx.config.js': `export default {
      schema: './schema.json',
      verbatim: ['Diagram', 'Source'],
      variables: {site: {name: 'Tides', ports: ['Brest']}},
      components: {Badge: 'span'},
      blueprints: {paper: './src/Paper.astro', plain: {layout: './src/Layout.astro'}, react: './src/Counter.jsx'},
      rehypePlugins: [() => (tree, file) => {
        if (file.data.matter.raw) tree.children.push({type: 'raw', value: '<hr id="raw">'})
      }]
    }`,
  'schema.json': JSON.stringify({
    components: {Notice: {props: {type: {type: 'enum', values: ['tip'], default: 'tip'}}}}
  }),
  'public/favicon.ico': png,
  'src/Layout.astro': `<html><head><meta charset="utf-8" /><title>{Astro.props.metadata.title}</title></head>
    <body data-props={JSON.stringify(Astro.props)}><slot /></body></html>`,
  'src/Paper.astro': `---
import Heading from './Heading.astro'
import Layout from './Layout.astro'
import Spread from './Spread.astro'
export const components = {h2: Heading, Notice: Spread, Tip: Spread}
---
<Layout {...Astro.props}><article><slot /></article></Layout>
<style>article { color: rgb(4, 5, 6) }</style>`,
  'src/Notice.astro': `<aside class={Astro.props.type}><slot /></aside>
    <style>aside { color: rgb(1, 2, 3) }</style>
    <script>document.body.dataset.script = 'ran'</script>`,
  'src/Echo.astro': `<output data-slot={String(Astro.slots.has('default'))}>{JSON.stringify(Astro.props)}</output>`,
  'src/Spread.astro': '<div {...Astro.props}><slot /></div>',
  'src/Heading.astro': '<h2 {...Astro.props} data-own><slot /></h2>',
  'src/Counter.jsx': `import {useState} from 'react'
    export function Counter({id, start, step = {by: 1}, children = 'no children'}) {
      const [count, setCount] = useState(start)
      return <div id={id}><button onClick={() => setCount(count + step.by)}>{count}</button>{children}</div>
    }`,
  'src/content.config.js': `import {defineCollection} from 'astro:content'
    import {glob} from 'astro/loaders'
    export const collections = {
      docs: defineCollection({loader: glob({base: './src/docs', pattern: '**/*.rdx'})})
    }`,
  'src/pages/docs/[id].astro': `---
import {getCollection, render} from 'astro:content'
import Heading from '../../Heading.astro'
import Layout from '../../Layout.astro'
import Spread from '../../Spread.astro'
export async function getStaticPaths() {
  return (await getCollection('docs')).map((entry) => ({params: {id: entry.id}, props: {entry}}))
}
const {entry} = Astro.props
const {Content, headings} = await render(entry)
---
{entry.data.layout || entry.data.blueprint ? <Content /> : (
  <Layout metadata={entry.data} body={entry.body} {headings}>
    <Content components={{h2: Heading, Local: Spread, Echo: Spread}} />
  </Layout>
)}`
}
