// What the build adapters share. It is not public, and may change in any release.
export {configPaths} from '../node/find-config.js'
export {type Assets, type ScriptName, scriptFile, scriptModule} from './assets.js'
export {CompileError} from './compile-error.js'
export {type Compiled, type Compiler, type CompilerOptions, createCompiler} from './compiler.js'
export {type Location, locate} from './locate.js'
export {toExpression} from './to-expression.js'
