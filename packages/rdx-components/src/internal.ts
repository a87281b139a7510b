// The part of the script that the renderers run. It has no Mermaid, which an app would have to
// bundle, and leaves the app's own `pre` elements alone. It is not public.
export {addCopyButton} from './client/copy.js'
export {startComponents} from './client/start.js'
