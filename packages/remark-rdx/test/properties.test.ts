import fc from 'fast-check'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRdx from 'remark-rdx'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {validDocument, wildMarkdown, wildText} from './support/generate.js'
import {checkPositions, withoutPositions} from './support/tree.js'

const rdx = unified().use(remarkRdx).use(remarkStringify)
const remark = unified().use(remarkParse).use(remarkGfm)
const holds = (arbitrary, numRuns, check) =>
  fc.assert(fc.property(arbitrary, check), {seed: 1, numRuns})

test('any text parses, with positions that nest and slice back to the source', () => {
  const anyText = fc.oneof(wildText, wildText, fc.string({unit: 'binary'}), validDocument)
  holds(anyText, 2000, (text) =>
    checkPositions(rdx.parse(text), text.replace(/^\uFEFF/, '').replaceAll('\0', '\uFFFD'))
  )
})

test('no word is lost, whatever faults stand around it', () => {
  holds(fc.tuple(wildText, wildText), 1000, ([before, after]) => {
    expect(JSON.stringify(rdx.parse(`${before}\n\nneedle\n\n${after}`))).toContain('needle')
  })
})

test('Markdown with no RDX in it gives the tree of remark', () => {
  // remark lets a lone HTML tag end a paragraph if its line is lazy, which CommonMark does not.
  const differs = /^---|\[[^\]]*@|[\r\n] *<\/?(?:b|img|pre)\b[^>]*>\s*(?:[\r\n]|$)/
  holds(
    wildMarkdown.filter((text) => !differs.test(text)),
    2000,
    (text) => {
      expect(withoutPositions(rdx.parse(text))).toEqual(withoutPositions(remark.parse(text)))
    }
  )
})

test('writing a tree and parsing it again gives the same tree', () => {
  holds(validDocument, 300, (text) => {
    const tree = rdx.parse(text)
    expect(tree.data).toBeUndefined()
    expect(withoutPositions(rdx.parse(rdx.stringify(tree)))).toEqual(withoutPositions(tree))
  })
})

test('any string and any JSON come back from an attribute', () => {
  const json = fc.jsonValue().map((value) => JSON.parse(JSON.stringify(value)))
  const string = fc.string({unit: fc.constantFrom(...'a \n"\'\\|{}<>$')})
  holds(fc.oneof(string, json), 500, (value) => {
    const node = {
      type: 'rdxFlowComponent',
      name: 'A',
      attributes: [{name: 'b', value}],
      children: []
    }
    const tree = rdx.parse(rdx.stringify({type: 'root', children: [node]}))
    expect(tree.children[0].attributes[0].value).toEqual(value)
  })
})

test('any text comes back as text', () => {
  const text = fc.string({unit: fc.constantFrom(...'aA1{}[]$@<>/:`\\'), minLength: 1})
  holds(text, 1000, (value) => {
    const tree = {type: 'root', children: [{type: 'paragraph', children: [{type: 'text', value}]}]}
    expect(withoutPositions(rdx.parse(rdx.stringify(tree)))).toEqual(tree)
  })
})
