import {once} from 'node:events'
import {readFileSync} from 'node:fs'
import {createServer} from 'node:http'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {build} from 'esbuild'
import {createElement as h} from 'react'
import {renderToString} from 'react-dom/server'
import {App} from './app.js'

const policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:"

/** Serves the app with React's warnings on. With `?props=JSON`, the server renders it first. */
export async function serveApp() {
  const {outputFiles} = await build({
    entryPoints: [join(import.meta.dirname, 'client.js')],
    bundle: true,
    define: {'process.env.NODE_ENV': '"development"'},
    write: false
  })
  const style = createRequire(import.meta.url).resolve('rdx-components/style.css')
  const files = {
    '/app.js': ['text/javascript', outputFiles[0].text],
    '/style.css': ['text/css', readFileSync(style)]
  }

  const server = createServer((request, response) => {
    const {pathname, searchParams} = new URL(request.url, 'http://localhost')
    const [type, body] = files[pathname] ?? ['text/html', page(searchParams.get('props'))]
    response.setHeader('content-type', `${type}; charset=utf-8`)
    response.setHeader('content-security-policy', policy)
    response.end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {url: `http://127.0.0.1:${server.address().port}/`, stop: () => server.close()}
}

function page(props: string | null): string {
  const html = props ? renderToString(h(App, JSON.parse(props))) : ''
  const app = h('div', {id: 'app', 'data-props': props, dangerouslySetInnerHTML: {__html: html}})
  return `<!doctype html><link rel="icon" href="data:,"><link rel="stylesheet" href="/style.css">
    ${renderToString(app)}<script src="/app.js"></script>`
}
