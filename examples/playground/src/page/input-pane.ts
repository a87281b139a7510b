import {json} from '@codemirror/lang-json'
import {setDiagnostics} from '@codemirror/lint'
import {EditorView} from '@codemirror/view'
import {byInput, type Draft, type Input, inputs} from '../draft.js'
import {createEditor, replaceText} from '../editor/create.js'
import {rdxColours} from '../editor/rdx-colours.js'
import {type Problem, stateOf} from '../problem.js'
import {find, formatMessage} from './dom.js'
import {createTabs} from './tabs.js'

export interface PlacedProblem extends Problem {
  line: number
  column: number
}

const labels = {source: 'Source', schema: 'Schema', variables: 'Variables'}

/** The three editors. */
export function createInputPane(root: HTMLElement, onChange: () => void) {
  const tabs = createTabs<Input>(root)
  const editors = byInput((input) =>
    createEditor(find(`#${input}`, root), labels[input], [
      input === 'source' ? rdxColours : json(),
      EditorView.updateListener.of(({docChanged}) => docChanged && onChange())
    ])
  )

  return {read, write, mark, reveal}

  function read(): Draft {
    return byInput((input) => editors[input].state.doc.toString())
  }

  function write(draft: Draft): void {
    for (const input of inputs) replaceText(editors[input], draft[input])
  }

  /** Underlines problems, which have to be of the text as it is now. */
  function mark(problems: Problem[]): PlacedProblem[] {
    for (const input of inputs) {
      const editor = editors[input]
      const own = problems.filter((problem) => problem.input === input)
      const diagnostics = own.map((problem) => ({
        ...problem,
        renderMessage: () => formatMessage(problem.message)
      }))
      editor.dispatch(setDiagnostics(editor.state, diagnostics))
      find(`#${input}-tab`, root).dataset.state = stateOf(own)
    }

    return problems.map((problem) => {
      const line = editors[problem.input].state.doc.lineAt(problem.from)
      return {...problem, line: line.number, column: problem.from - line.from + 1}
    })
  }

  function reveal({input, from, to}: Problem): void {
    const editor = editors[input]
    // The text may have been cut since.
    const clip = (offset: number) => Math.min(offset, editor.state.doc.length)
    tabs.select(input)
    editor.focus()
    editor.dispatch({
      selection: {anchor: clip(from), head: clip(to)},
      effects: EditorView.scrollIntoView(clip(from), {y: 'center'})
    })
  }
}
