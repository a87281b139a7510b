import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'

/** The text of every page below a folder. */
export function readPages(folder) {
  return readdirSync(folder, {recursive: true, encoding: 'utf8'})
    .filter((name) => /\.(?:rdx|mdx?)$/i.test(name))
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8'))
}

const vocabulary = 'tide harbour moon chart depth current spring neap gauge datum swell'.split(' ')

/** Pages in the manner of a manual, the same on every run, that are RDX and MDX alike. */
export function generatePages(count) {
  let seed = 1
  const random = (below) => {
    seed = (seed * 48_271) % 2_147_483_647
    return seed % below
  }
  const word = () => vocabulary[random(vocabulary.length)]
  const words = (length) => Array.from({length}, word).join(' ')
  const sentence = () =>
    `The ${words(6)} **${word()}** ${words(4)} \`${word()}\` [${words(2)}](/${word()}) ${words(5)}.`

  const blocks = [
    () => `## ${words(3)}`,
    () => `${sentence()} ${sentence()}`,
    () => `${sentence()}\n${sentence()}`,
    () => `- ${sentence()}\n- ${words(5)}\n  - ${words(4)}`,
    () =>
      `\`\`\`js title="${word()}.js"\nconst ${word()} = read('${word()}')\nplot(${word()})\n\`\`\``,
    () => `<Note title="${words(2)}" level={${random(4)}}>\n  ${sentence()}\n</Note>`,
    () => `<Tabs>\n  <Tab label="${word()}">\n    ${sentence()}\n  </Tab>\n</Tabs>`,
    () => `| ${word()} | ${word()} |\n| - | - |\n| ${words(3)} | <Badge text="${word()}" /> |`
  ]

  return Array.from({length: count}, () => {
    const body = Array.from({length: 30}, () => blocks[random(blocks.length)]())
    return `---\ntitle: ${words(3)}\n---\n\n${body.join('\n\n')}\n`
  })
}
