import {copyWords} from '../copy-words.js'
import {create, setAttributes} from './dom.js'

type State = keyof typeof copyWords

let status: HTMLElement | undefined

export function addCopyButton(pre: HTMLElement): void {
  if (pre.isContentEditable || pre.querySelector(':scope > .rdx-copy')) return

  // A live region has to be in the page before it changes.
  if (!status?.isConnected) {
    status = create('div', {class: 'rdx-status', role: 'status'})
    document.body.append(status)
  }

  // It has no text, so that the block's text stays the code alone.
  const button = create('button', {class: 'rdx-copy', type: 'button'})
  let timer: ReturnType<typeof setTimeout> | undefined
  show('ready')
  pre.append(button)

  button.addEventListener('click', async () => {
    const code = pre.querySelector(':scope > code') ?? pre
    announce(show((await copy(code)) ? 'done' : 'failed'))
    clearTimeout(timer)
    timer = setTimeout(() => {
      show('ready')
      announce('')
    }, 2000)
  })

  function show(state: State): string {
    const {word, key} = copyWords[state]
    const attribute = `data-rdx-${key.toLowerCase()}`
    const label = pre.closest(`[${attribute}]`)?.getAttribute(attribute) ?? word
    setAttributes(button, {'aria-label': label, 'data-state': state, title: label})
    return label
  }
}

function announce(text: string): void {
  if (status) status.textContent = text
}

async function copy(code: Element): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(visibleText(code).replace(/\n$/, ''))
    return true
  } catch {
    // Plain HTTP has no clipboard. With the code selected, the reader's own shortcut works.
    getSelection()?.selectAllChildren(code)
    return false
  }
}

/** Leaves out text that an author has hidden: a reader pastes only what they saw. */
function visibleText(node: Node): string {
  if (node instanceof Text) return node.data
  if (!(node instanceof Element)) return ''
  if (node.localName === 'br') return '\n'

  if (getComputedStyle(node).display === 'none') return ''
  return [...node.childNodes].map(visibleText).join('')
}
