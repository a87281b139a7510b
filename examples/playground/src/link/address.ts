import type {Draft} from '../draft.js'
import type {Notice} from '../page/notice.js'
import {fromFragment, toFragment} from './format.js'

interface Options {
  read(): Draft
  write(draft: Draft): void
  /** For an address with no fragment. */
  opening: Draft
  notice: Notice
}

/** Safari allows a page only a few changes to its history each second. */
const saveDelay = 400

/** Opens the draft that the address carries, and keeps the address up to date with edits. */
export function createAddress({read, write, opening, notice}: Options) {
  /** Counts openings and edits, so that what was begun before the last of them is dropped. */
  let turn = 0
  let timer: ReturnType<typeof setTimeout> | undefined
  let hasDraft = false
  let isSaved = true
  /** Edits get an entry of their own in the history, so Back leads to the link as it came. */
  let ownsEntry = false

  addEventListener('hashchange', open)
  addEventListener('beforeunload', (event) => isSaved || event.preventDefault())

  return {open, changed, save, reset}

  async function open(): Promise<void> {
    const mine = interrupt()
    const fragment = location.hash.slice(1)
    ownsEntry = false

    try {
      const draft = fragment ? await fromFragment(fragment) : opening
      if (mine !== turn) return
      notice.hide()
      show(draft)
    } catch (error) {
      if (mine !== turn) return
      // The draft takes the bad link's place in the history, so that a reload keeps it.
      ownsEntry = hasDraft
      if (hasDraft) await save()
      else show(opening)
      notice.show(error)
    }
  }

  function show(draft: Draft): void {
    write(draft)
    // That was no edit, so there is nothing to save.
    interrupt()
    hasDraft = true
    isSaved = true
  }

  function changed(): void {
    interrupt()
    isSaved = false
    timer = setTimeout(save, saveDelay)
  }

  /** Gives the link, or nothing if the draft cannot have one. */
  async function save(): Promise<string | undefined> {
    const mine = interrupt()

    try {
      const {href} = new URL(`#${await toFragment(read())}`, location.href)
      if (mine !== turn) return href
      if (href !== location.href) {
        history[ownsEntry ? 'replaceState' : 'pushState'](null, '', href)
        ownsEntry = true
      }
      isSaved = true
      notice.hide()
      return href
    } catch (error) {
      notice.show(error)
      return undefined
    }
  }

  async function reset(): Promise<void> {
    if (!isSaved) await save()
    if (location.hash) history.pushState(null, '', location.pathname + location.search)
    await open()
  }

  function interrupt(): number {
    clearTimeout(timer)
    return ++turn
  }
}
