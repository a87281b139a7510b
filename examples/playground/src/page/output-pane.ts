import {json} from '@codemirror/lang-json'
import {StreamLanguage} from '@codemirror/language'
import {html} from '@codemirror/legacy-modes/mode/xml'
import {createViewer, replaceText} from '../editor/create.js'
import type {View} from '../render/messages.js'
import {find} from './dom.js'
import {createTabs} from './tabs.js'

/** The preview, the HTML and the trees. `onChange` is called when another of them is wanted. */
export function createOutputPane(root: HTMLElement, onChange: () => void) {
  const positions = find<HTMLInputElement>('#positions input', root)
  const showPreview = connectFrame(find('iframe', root))
  const viewers = {
    html: createViewer(find('#html', root), 'HTML', StreamLanguage.define(html)),
    mdast: createViewer(find('#mdast', root), 'mdast', json()),
    hast: createViewer(find('#hast', root), 'hast', json()),
    ast: createViewer(find('#ast', root), 'RDX AST', json())
  }
  const tabs = createTabs<View>(root, () => {
    find('#positions', root).hidden = ['preview', 'html'].includes(tabs.selected())
    onChange()
  })
  positions.addEventListener('change', onChange)

  return {
    wanted: () => ({view: tabs.selected(), positions: positions.checked}),
    wait(): void {
      root.ariaBusy = 'true'
    },
    show(view: View, text: string): void {
      if (view === 'preview') showPreview(text)
      else replaceText(viewers[view], text)
      root.ariaBusy = 'false'
    }
  }
}

/** The frame's script may start before the first render, or after it. */
function connectFrame(frame: HTMLIFrameElement): (html: string) => void {
  let current = ''
  const send = () => frame.contentWindow?.postMessage(current, location.origin)
  addEventListener('message', ({source}) => source === frame.contentWindow && send())

  return (next) => {
    current = next
    send()
  }
}
