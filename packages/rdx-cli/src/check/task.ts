import {forChecking} from 'rdx-core/adapter'
import {type Addresses, addressesOf, withSurvey} from 'rdx-language-server/internal/links'
import type {Task} from '../batch/task.js'
import {type ConfigFlags, loadPipeline} from '../pipeline.js'

export interface CheckCall extends ConfigFlags {
  command: 'check'
  /** Whether to note each page's addresses and ids. They are compared afresh in every run. */
  isSurveyed: boolean
}

/** What `check` does to each document. */
export async function loadCheckTask(call: CheckCall): Promise<Task<Addresses>> {
  const pipeline = await loadPipeline(call, (config) =>
    call.isSurveyed ? withSurvey(forChecking(config)) : forChecking(config)
  )

  return {
    call,
    pipeline,
    async work(file) {
      await pipeline.renderFile(file)
      return addressesOf(file)
    }
  }
}
