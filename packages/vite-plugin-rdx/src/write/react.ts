import {type Compiled, writeReactModule} from 'rdx-core/adapter'
import {reactRuntimeName, runtimeFile} from '../runtimes.js'
import {effectId} from '../scripts.js'
import type {Context} from './context.js'

export function writeReact(compiled: Compiled, context: Context, dev: boolean): string {
  return writeReactModule(compiled, {
    ...context,
    runtime: dev ? reactRuntimeName() : runtimeFile('react'),
    scripts: context.scripts.map(effectId)
  })
}
