// Enhances the page that imports it. On a server it does nothing.
import {addCopyButton} from './client/copy.js'
import {afterPageScripts} from './client/hydration.js'
import {drawMermaid, followTheme} from './client/mermaid.js'
import {startComponents} from './client/start.js'
import {isFirstTo, watch} from './client/watch.js'

if (typeof document !== 'undefined' && isFirstTo('client')) {
  startComponents()
  watch({'pre:has(> code)': addCopyButton, '.rdx-mermaid': drawMermaid}, 50)
  afterPageScripts(followTheme)
}
