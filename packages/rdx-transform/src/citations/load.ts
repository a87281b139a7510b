/**
 * Loads a library when a page first needs it. Unlike `import()` this is synchronous, and no bundler
 * follows it, which keeps citeproc-js and the styles, with their own licences, out of our code.
 */
export function load<Library>(name: string): Library {
  return loader()(name)
}

export function resolve(name: string): string {
  return loader().resolve(name)
}

function loader(): NodeJS.Require {
  if (!globalThis.process?.getBuiltinModule) {
    throw new Error('Cannot format citations in this runtime; render the page in Node.js')
  }
  return process.getBuiltinModule('node:module').createRequire(import.meta.url)
}
