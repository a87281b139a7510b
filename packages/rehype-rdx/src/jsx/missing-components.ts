import type {Program, Statement} from 'estree'
import {attachLast, printable} from 'remark-rdx/internal'
import type {Processor, Transformer} from 'unified'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import type {Uses} from './elements.js'

const usesByFile = new WeakMap<VFile, Uses>()

/**
 * A compiled page throws for a component that nobody provides, but says where only in development.
 * This adds a step to an MDX compiler that has it always say so, and gives the way to tell that step.
 */
export function placeMissingComponents(processor: Processor): (file: VFile, uses: Uses) => void {
  attachLast(processor, recmaMissingComponents)
  return (file, uses) => usesByFile.set(file, uses)
}

function recmaMissingComponents(): Transformer {
  return (tree, file) => {
    const uses = usesByFile.get(file)
    if (!uses || tree.type !== 'Program') return

    for (const node of (tree as unknown as Program).body) {
      if (node.type !== 'FunctionDeclaration' || node.id.name !== '_missingMdxReference') continue
      const checks = [...uses].map(([name, place]) => throwFor(name, reason(name, place, file)))
      node.body.body = [...checks, ...node.body.body]
    }
  }
}

function reason(name: string, position: Position | undefined, {cwd, path = ''}: VFile): string {
  // The text may be sent to browsers, which have no use for the folders above the project.
  const inProject = path.startsWith(cwd) && /^[/\\]/.test(path.slice(cwd.length))
  const file = inProject ? path.slice(cwd.length + 1) : path
  const place = [file, position?.start.line, position?.start.column].filter(Boolean).join(':')
  return printable(
    `${place && `${place}: `}Expected component \`${name}\` to be defined; correct the name, or ` +
      'provide it in `components`'
  )
}

/** `if (id === name) throw new Error(message)`, where `id` is the parameter of MDX's function. */
function throwFor(name: string, message: string): Statement {
  return {
    type: 'IfStatement',
    test: {
      type: 'BinaryExpression',
      operator: '===',
      left: {type: 'Identifier', name: 'id'},
      right: {type: 'Literal', value: name}
    },
    consequent: {
      type: 'ThrowStatement',
      argument: {
        type: 'NewExpression',
        callee: {type: 'Identifier', name: 'Error'},
        arguments: [{type: 'Literal', value: message}]
      }
    }
  }
}
