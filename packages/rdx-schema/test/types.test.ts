import {join} from 'node:path'
import ts from 'typescript'
import {expect, test} from 'vitest'

test('props are inferred, and a wrong schema does not compile', () => {
  const program = ts.createProgram([join(import.meta.dirname, 'types/inference.ts')], {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    strict: true,
    resolveJsonModule: true,
    skipLibCheck: true,
    noEmit: true,
    types: []
  })
  const errors = ts.getPreEmitDiagnostics(program)
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost({}))).toBe('')
})
