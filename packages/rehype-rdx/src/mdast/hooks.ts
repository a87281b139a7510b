import {isMdxPage, type MdastHooks} from 'remark-rdx/internal'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import type {Settings} from '../settings.js'
import {createState, type State} from '../state.js'
import {prepare} from './prepare.js'
import {allAuthored, allTrusted, type Provenance, recordProvenance} from './provenance.js'

/** The hooks that remark-rdx calls, and the way to what they found for a file. */
export function createMdastHooks(
  settings: Settings,
  processor: Processor
): {
  hooks: MdastHooks
  takeState(file: VFile): State | undefined
} {
  const provenances = new WeakMap<VFile, Provenance>()
  const states = new WeakMap<VFile, State>()

  return {
    hooks: {
      parsed(tree, file) {
        states.delete(file)
        provenances.set(file, isMdxPage(processor, file) ? allTrusted : recordProvenance(tree))
      },
      beforeHast(tree, file) {
        const state = createState(settings, file)
        const prepared = prepare(tree, take(provenances, file) ?? allAuthored, state)
        states.set(file, {...state, source: prepared.source})
        return prepared.tree
      }
    },
    takeState: (file) => take(states, file)
  }
}

/** A file can be run again, with another tree. */
function take<Value>(map: WeakMap<VFile, Value>, file: VFile): Value | undefined {
  const value = map.get(file)
  map.delete(file)
  return value
}
