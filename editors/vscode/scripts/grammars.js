// The grammar of rdx-components, in the form that VS Code takes.
import registration from 'rdx-components/grammar'

const [{scopeName, patterns, injections, repository, embeddedLangsLazy}] = registration

/** Where VS Code's id of a language is not Shiki's. */
const ids = {
  docker: 'dockerfile',
  jsx: 'javascriptreact',
  make: 'makefile',
  tsx: 'typescriptreact'
}

/** So that comments and snippets in a fence are those of its language. */
const embeddedLanguages = Object.fromEntries([
  ['meta.embedded.block.frontmatter', 'yaml'],
  ...['rdx', ...embeddedLangsLazy].map((id) => [`meta.embedded.block.${id}`, ids[id] ?? id])
])

const inMarkdown = {
  scopeName: 'markdown.rdx.codeblock',
  injectionSelector:
    'L:text.html.markdown - markup.fenced_code - markup.raw - meta.embedded - comment',
  patterns: [{include: `${scopeName}#rdxFence`}]
}

/** Each is an entry of the manifest's `grammars`, with the content of its file. */
export const grammars = [
  {
    language: 'rdx',
    path: './rdx.tmLanguage.json',
    grammar: {scopeName, patterns, injections, repository}
  },
  {injectTo: ['text.html.markdown'], path: './markdown.tmLanguage.json', grammar: inMarkdown}
].map((entry) => ({...entry, scopeName: entry.grammar.scopeName, embeddedLanguages}))
