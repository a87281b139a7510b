import {fileURLToPath} from 'node:url'
import {renderSync} from 'rdx-core'
import type {ContentEntryType} from './astro.js'
import type {Site} from './site.js'
import {renderTypes} from './types.js'

const frontmatter = /^\uFEFF?---[ \t]*\r?\n(.*?)(?<=[\r\n])---[ \t]*(?=[\r\n]|$)/s

/** Lets content collections hold `.rdx` files. */
export function entryType(site: Site): ContentEntryType {
  async function readMetadata(path: string, contents: string) {
    try {
      return (await site.compile(path)).metadata
    } catch (error) {
      if (!site.dev) throw error
      // A throw would stop the dev server from starting. The entry's page shows the error instead.
      site.logger.error(`\n${(error as Error).message}\n`)
      return renderSync(contents, {preset: 'minimal', errors: 'render'}).metadata
    }
  }

  return {
    extensions: ['.rdx'],
    contentModuleTypes: renderTypes,
    // The styles of an entry's components go only to the pages that render it.
    handlePropagation: true,
    async getEntryInfo({fileUrl, contents}) {
      const data = await readMetadata(fileURLToPath(fileUrl), contents)
      const [head = '', rawData = ''] = frontmatter.exec(contents) ?? []
      return {data, rawData, body: contents.slice(head.length).trim(), slug: data.slug}
    }
  }
}
