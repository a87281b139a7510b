import {UsageError, type Values} from '../command.js'

export const batchFlags = {
  jobs: {short: 'j', value: 'N', description: 'Work in this many threads, not in as many as pay'},
  'no-cache': {description: 'Neither use nor keep the results of other runs'}
}

export interface BatchOptions {
  /** How many threads work. Without it, as many as pay. */
  jobs: number | undefined
  isCached: boolean
}

const maxJobs = 64

export function readBatchFlags(flags: Values<typeof batchFlags>): BatchOptions {
  const jobs = flags.jobs === undefined ? undefined : Number(flags.jobs)
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1 && jobs <= maxJobs)) {
    throw new UsageError(
      `Unexpected \`${flags.jobs}\` for \`--jobs\`, expected a whole number from 1 to ${maxJobs}`
    )
  }
  return {jobs, isCached: !flags['no-cache']}
}
