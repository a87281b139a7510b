import {failure} from './failure.js'
import type {Job, Numbered, Result} from './messages.js'

/** A pause in typing. */
const delay = 60

/** How long a worker may leave a job unanswered before a newer job gets a new worker. */
const patience = 5000

/**
 * Renders in a worker, so that no document can stop the typing. `show` only ever gets the result
 * of the last request.
 */
export function createRenderer(show: (result: Result) => void) {
  let worker: Worker | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let latest = 0
  /** The last job that was sent, until it is answered. */
  let pending: Numbered<Job> | undefined

  return {request}

  function request(job: Job): void {
    const id = ++latest
    clearTimeout(timer)
    timer = setTimeout(() => send({id, value: job}), delay)
  }

  function send(job: Numbered<Job>): void {
    worker ??= start()
    worker.postMessage(job)
    // The job before this one may never end, and hold this one up.
    if (pending) timer = setTimeout(() => pending && restart(pending), patience)
    pending = job
  }

  function restart(job: Numbered<Job>): void {
    stop()
    send(job)
  }

  function stop(): void {
    worker?.terminate()
    worker = undefined
    pending = undefined
  }

  function start(): Worker {
    const started = new Worker(new URL('./worker.ts', import.meta.url), {type: 'module'})

    started.addEventListener('message', ({data}: MessageEvent<Numbered<Result>>) => {
      if (data.id === pending?.id) pending = undefined
      if (data.id === latest) show(data.value)
    })
    started.addEventListener('error', () => {
      const reason = 'the renderer did not load; check the connection, then edit the page'
      if (pending?.id === latest) show(failure(pending.value, reason))
      stop()
    })
    return started
  }
}
