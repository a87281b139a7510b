import {createAddress} from './link/address.js'
import {opening} from './opening/index.js'
import {find} from './page/dom.js'
import {createInputPane} from './page/input-pane.js'
import {createNotice} from './page/notice.js'
import {createOutputPane} from './page/output-pane.js'
import {createProblemList} from './page/problem-list.js'
import {connectShareButton} from './page/share-button.js'
import {createRenderer} from './render/renderer.js'

const notice = createNotice(find('#notice'))
const input = createInputPane(find('#input'), () => {
  address.changed()
  render()
})
const output = createOutputPane(find('#output'), render)
const problemList = createProblemList(find('#problems'), input.reveal)
const address = createAddress({read: input.read, write: input.write, opening, notice})

const renderer = createRenderer(({problems, view, text}) => {
  const placed = input.mark(problems)
  problemList.show(placed)
  output.show(view, text)
})

function render(): void {
  output.wait()
  renderer.request({draft: input.read(), ...output.wanted()})
}

connectShareButton(find('#share'), address.save, notice)
find('#reset').addEventListener('click', address.reset)

// An empty document changes no editor, and has to be rendered all the same.
address.open().then(render)
