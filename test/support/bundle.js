import {join} from 'node:path'
import {gzipSync} from 'node:zlib'
import {build} from 'esbuild'

/** What a module costs in a browser, minified and gzipped, with React left out. */
export async function measure(code) {
  const {outputFiles, metafile} = await build({
    stdin: {contents: code, resolveDir: join(import.meta.dirname, '..')},
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    external: ['react', 'react/*'],
    define: {'process.env.NODE_ENV': '"production"'},
    metafile: true,
    write: false
  })
  const [{inputs}] = Object.values(metafile.outputs)
  const files = Object.entries(inputs).filter(([, {bytesInOutput}]) => bytesInOutput > 0)

  return {
    bytes: gzipSync(outputFiles[0].contents, {level: 9}).length,
    /** By its path, the minified size of each file that left code in the bundle. */
    files: Object.fromEntries(files.map(([path, {bytesInOutput}]) => [path, bytesInOutput]))
  }
}

export const bundles = {
  'react-markdown and plugins': `
    export {default} from 'react-markdown'
    export {default as gfm} from 'remark-gfm'
    export {default as math} from 'remark-math'
    export {default as raw} from 'rehype-raw'
    export {default as sanitize} from 'rehype-sanitize'`,
  'rdx-react': "export {Rdx} from 'rdx-react'",
  'rdx-react/tree': "export {Rdx} from 'rdx-react/tree'"
}
