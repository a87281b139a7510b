import {withoutLayoutModules} from 'rdx-core/adapter'
import type {Task} from './batch/task.js'
import {type Addresses, addressesOf, withSurvey} from './links/survey.js'
import {type ConfigFlags, loadPipeline} from './pipeline.js'

export interface CheckCall extends ConfigFlags {
  command: 'check'
  /** Whether to note each page's addresses and ids. They are compared afresh in every run. */
  isSurveyed: boolean
}

/** What `check` does to each document. */
export async function loadCheckTask(call: CheckCall): Promise<Task<Addresses>> {
  const pipeline = await loadPipeline(call, (config) => {
    // Colours are most of the work, and no page is wrong for them.
    const plain = {...withoutLayoutModules(config), highlight: false as const}
    return call.isSurveyed ? withSurvey(plain) : plain
  })

  return {
    call,
    pipeline,
    async work(file) {
      await pipeline.renderFile(file)
      return addressesOf(file)
    }
  }
}
