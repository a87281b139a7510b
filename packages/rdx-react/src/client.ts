'use client'
// What runs in the browser for a server component's `<Rdx>`. It is not for other use.
export {Guard} from './guard.js'
export {CodeBlock, Script} from './script.js'
