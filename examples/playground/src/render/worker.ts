import {failure} from './failure.js'
import type {Job, Numbered} from './messages.js'
import {runJob} from './run-job.js'

addEventListener('message', async ({data: {id, value: job}}: MessageEvent<Numbered<Job>>) => {
  const result = await runJob(job).catch((error) => failure(job, String(error)))
  postMessage({id, value: result})
})
