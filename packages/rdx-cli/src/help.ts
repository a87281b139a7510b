import type {Command} from './command.js'
import {commands} from './commands.js'

const helpRow: Row = ['-h, --help', 'Show this help']

type Row = [term: string, description: string]

export function mainHelp(): string {
  return page(
    'rdx COMMAND [OPTIONS]',
    'Check, format, convert and render RDX: Markdown with components and no code.',
    {
      Commands: [...commands].map(([name, {summary}]) => [name, summary]),
      Options: [helpRow, ['-v, --version', 'Show the version']],
      Examples: [
        ['rdx check docs', 'Check every document in a folder'],
        ['rdx render page.rdx', 'Print a page as HTML'],
        ['rdx check --help', 'Show the options of a command']
      ]
    }
  )
}

export function commandHelp(name: string, command: Command): string {
  const flags = Object.entries(command.flags).map(
    ([flag, {short, value, description}]): Row => [
      `${short ? `-${short},` : '   '} --${flag} ${value ?? ''}`.trimEnd(),
      description
    ]
  )
  return page(`rdx ${name} ${command.usage} [OPTIONS]`, command.description, {
    Options: [...flags, helpRow],
    Examples: Object.entries(command.examples)
  })
}

function page(usage: string, description: string, sections: Record<string, Row[]>): string {
  const tables = Object.entries(sections).map(([title, rows]) => {
    const width = Math.max(...rows.map(([term]) => term.length))
    return [`${title}:`, ...rows.map(([term, text]) => `  ${term.padEnd(width)}  ${text}`)].join(
      '\n'
    )
  })
  const exit = 'Exit code: 0 when clean, 1 for errors in documents, 2 for a wrong call.'
  return `${[`Usage: ${usage}`, description, ...tables, exit].join('\n\n')}\n`
}
