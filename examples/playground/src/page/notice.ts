import {find} from './dom.js'

export type Notice = ReturnType<typeof createNotice>

/** The banner for what is wrong with a link. */
export function createNotice(root: HTMLElement) {
  find('button', root).addEventListener('click', hide)
  return {show, hide}

  function show(reason: unknown): void {
    root.hidden = false
    find('p', root).textContent = reason instanceof Error ? reason.message : String(reason)
  }

  function hide(): void {
    root.hidden = true
  }
}
