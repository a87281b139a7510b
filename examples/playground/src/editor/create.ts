import {defaultKeymap, history, historyKeymap} from '@codemirror/commands'
import {foldGutter, foldKeymap, syntaxHighlighting} from '@codemirror/language'
import {nextDiagnostic, previousDiagnostic} from '@codemirror/lint'
import {EditorState, type Extension} from '@codemirror/state'
import {EditorView, highlightActiveLineGutter, keymap, lineNumbers} from '@codemirror/view'
import {classHighlighter} from '@lezer/highlight'
import {theme} from './theme.js'

/** Tab is left to the browser, so that the keyboard can leave the editor. */
export function createEditor(parent: HTMLElement, label: string, more: Extension): EditorView {
  return create(parent, label, [
    history(),
    highlightActiveLineGutter(),
    keymap.of([...historyKeymap, {key: 'F8', run: nextDiagnostic, shift: previousDiagnostic}]),
    more
  ])
}

export function createViewer(parent: HTMLElement, label: string, language: Extension): EditorView {
  return create(parent, label, [
    EditorState.readOnly.of(true),
    // No keyboard comes up on a phone.
    EditorView.contentAttributes.of({inputmode: 'none'}),
    foldGutter(),
    keymap.of(foldKeymap),
    language
  ])
}

/** Changes only what differs, so that the scroll position and the folds around it stay. */
export function replaceText(view: EditorView, text: string): void {
  const old = view.state.doc.toString()
  const next = view.state.toText(text).toString()
  const shared = Math.min(old.length, next.length)
  let head = 0
  let tail = 0
  while (head < shared && old[head] === next[head]) head++
  while (head + tail < shared && old.at(-1 - tail) === next.at(-1 - tail)) tail++

  const insert = next.slice(head, next.length - tail)
  view.dispatch({changes: {from: head, to: old.length - tail, insert}})
}

function create(parent: HTMLElement, label: string, more: Extension): EditorView {
  return new EditorView({
    parent,
    extensions: [
      theme,
      lineNumbers(),
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({'aria-label': label, tabindex: '0'}),
      more,
      keymap.of(defaultKeymap)
    ]
  })
}
