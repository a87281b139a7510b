import type {Job, Result} from './messages.js'

/** The result of a job that could not be done at all. */
export function failure({view}: Job, reason: string): Result {
  const message = `Cannot render: ${reason}`
  return {view, text: '', problems: [{input: 'source', severity: 'error', message, from: 0, to: 0}]}
}
