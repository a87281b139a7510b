import {resolve} from 'node:path'
import {isDeepStrictEqual} from 'node:util'
import type {Task} from '../batch/task.js'
import type {Pipeline} from '../pipeline.js'
import {loadTargetPipeline, type SiteCall} from './call.js'
import {lookUp, siteOf} from './look-up.js'
import {type Rendered, renderPage} from './page.js'
import {findSources, type Sources} from './sources.js'

export interface BuildCall extends SiteCall {
  command: 'build'
  output: string | undefined
}

/** What `build` and `preview` do to each page. */
export function createBuildTask(
  call: BuildCall,
  pipeline: Pipeline,
  sources: Sources
): Task<Rendered> {
  const context = {sources, site: siteOf(sources), pipeline}

  return {
    call,
    pipeline,
    work(file) {
      const route = sources.pages.get(resolve(file.path))
      // A worker reads the folder for itself, a moment after the main thread.
      if (!route) throw new Error('The folder changed during the build; build again')
      return renderPage(file, route, context)
    },
    // As other files come and go, a page's links may lead elsewhere, and a README may become an index.
    isCurrent({result}, name) {
      const path = resolve(name)
      return (
        result !== undefined &&
        result.page.route === sources.pages.get(path) &&
        result.lookups.every(({url, kind, target}) =>
          isDeepStrictEqual(target, lookUp(url, kind, path, context))
        )
      )
    }
  }
}

/** The same in a worker. The main thread has reported what is wrong with the folder. */
export async function loadBuildTask(call: BuildCall): Promise<Task<Rendered>> {
  const pipeline = await loadTargetPipeline(call)
  const ignore = async () => {}
  const options = {...call, configFiles: pipeline.configFiles}
  const sources = await findSources(options, {messages: ignore, wrongCall: ignore})
  return createBuildTask(call, pipeline, sources)
}
