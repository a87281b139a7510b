import {readFileSync} from 'node:fs'
import {type Command, UsageError} from './command.js'
import {commands} from './commands.js'
import {commandHelp, mainHelp} from './help.js'
import {write} from './output/write.js'
import {parseArguments} from './parse-arguments.js'

/** Runs a command line, and gives its exit code. */
export async function run(args: string[]): Promise<number> {
  const [name = '', ...rest] = joinName(args[0] === 'help' ? [...args.slice(1, 3), '--help'] : args)

  try {
    if (name === '--help' || name === '-h') return await print(mainHelp())
    if (name === '--version' || name === '-v') return await print(`${version()}\n`)
    if (name) return await runCommand(name, rest)
    await write(process.stderr, mainHelp())
  } catch (error) {
    await (await createReporter()).wrongCall(withPointer(error, name))
  }
  return 2
}

/** Makes one argument of a name that has two words, as `schema infer` has. */
function joinName(args: string[]): string[] {
  const [first, second, ...rest] = args
  const name = [...commands.keys()].find((known) => known.startsWith(`${first} `))
  if (name && (second === '--help' || second === '-h')) return [name, second]
  return commands.has(`${first} ${second}`) ? [`${first} ${second}`, ...rest] : args
}

async function runCommand(name: string, args: string[]): Promise<number> {
  const entry = commands.get(name)
  if (!entry) {
    const names = [...commands.keys()].map((known) => `\`${known}\``)
    throw new UsageError(`Unknown command \`${name}\`, expected one of ${names.join(', ')}`)
  }

  const {default: command} = await entry.load()
  const {paths, flags} = parseArguments(args, command.flags)
  if (flags.help) return print(commandHelp(name, command))

  const reporter = await createReporter()
  try {
    await command.run(paths, flags as Parameters<Command['run']>[1], reporter)
  } catch (error) {
    // To this reporter, so that it comes in the format that was asked for.
    await reporter.wrongCall(withPointer(error, name))
  }
  await reporter.close()
  return reporter.exitCode
}

function withPointer(error: unknown, name: string): unknown {
  if (error instanceof UsageError) {
    error.message += `; see \`rdx ${commands.has(name) ? `${name} ` : ''}--help\``
  }
  return error
}

/** The reporter brings in rdx-core, which `--help` and `--version` can do without. */
async function createReporter() {
  const {Reporter} = await import('./output/reporter.js')
  return new Reporter()
}

async function print(text: string): Promise<number> {
  await write(process.stdout, text)
  return 0
}

function version(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version
}
