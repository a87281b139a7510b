// Enhances the page that imports it. On a server it does nothing.
import {start} from './client/start.js'

if (typeof document !== 'undefined') start()
