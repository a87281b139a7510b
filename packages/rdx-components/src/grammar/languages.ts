export interface Language {
  /** Shiki's id, then its other names that a fence may use. */
  names: [id: string, ...aliases: string[]]
  /** The scope of its grammar, in Shiki and in editors alike. */
  scope: string
}

/** The languages that are coloured in a fence, if the host has their grammars. */
export const languages: Language[] = [
  {names: ['astro'], scope: 'source.astro'},
  {names: ['c'], scope: 'source.c'},
  {names: ['cpp'], scope: 'source.cpp'},
  {names: ['csharp', 'cs'], scope: 'source.cs'},
  {names: ['css'], scope: 'source.css'},
  {names: ['diff'], scope: 'source.diff'},
  {names: ['docker', 'dockerfile'], scope: 'source.dockerfile'},
  {names: ['go'], scope: 'source.go'},
  {names: ['graphql', 'gql'], scope: 'source.graphql'},
  {names: ['html'], scope: 'text.html.basic'},
  {names: ['ini'], scope: 'source.ini'},
  {names: ['java'], scope: 'source.java'},
  {names: ['javascript', 'js', 'cjs', 'mjs'], scope: 'source.js'},
  {names: ['json'], scope: 'source.json'},
  {names: ['jsonc'], scope: 'source.json.comments'},
  {names: ['jsx'], scope: 'source.js.jsx'},
  {names: ['kotlin', 'kt'], scope: 'source.kotlin'},
  {names: ['latex'], scope: 'text.tex.latex'},
  {names: ['lua'], scope: 'source.lua'},
  {names: ['make', 'makefile'], scope: 'source.makefile'},
  {names: ['markdown', 'md'], scope: 'text.html.markdown'},
  {names: ['mdx'], scope: 'source.mdx'},
  {names: ['php'], scope: 'source.php'},
  {names: ['powershell', 'ps1'], scope: 'source.powershell'},
  {names: ['python', 'py'], scope: 'source.python'},
  {names: ['ruby', 'rb'], scope: 'source.ruby'},
  {names: ['rust', 'rs'], scope: 'source.rust'},
  {names: ['scss'], scope: 'source.css.scss'},
  {names: ['shellscript', 'bash', 'sh', 'shell', 'zsh'], scope: 'source.shell'},
  {names: ['sql'], scope: 'source.sql'},
  {names: ['svelte'], scope: 'source.svelte'},
  {names: ['swift'], scope: 'source.swift'},
  {names: ['toml'], scope: 'source.toml'},
  {names: ['tsx'], scope: 'source.tsx'},
  {names: ['typescript', 'ts', 'cts', 'mts'], scope: 'source.ts'},
  {names: ['vue'], scope: 'text.html.vue'},
  {names: ['xml'], scope: 'text.xml'},
  {names: ['yaml', 'yml'], scope: 'source.yaml'}
]
