// What the build adapters share. It is not public, and may change in any release.
export {configPaths} from '../node/find-config.js'
export {CompileError} from './compile-error.js'
export {type Compiled, type Compiler, type CompilerOptions, createCompiler} from './compiler.js'
export {toExpression} from './to-expression.js'
