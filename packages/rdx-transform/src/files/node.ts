/** Node's modules, got at run time, so that a bundle for browsers has no import of them. */
export function nodeModules(): {fs: typeof import('node:fs'); path: typeof import('node:path')} {
  if (!globalThis.process?.getBuiltinModule) {
    throw new Error('Cannot read files in this runtime; leave `root` out')
  }
  return {fs: process.getBuiltinModule('node:fs'), path: process.getBuiltinModule('node:path')}
}
