import fc from 'fast-check'

const oneOf = (...values) => fc.constantFrom(...values)
const joined = (parts, separator, maxLength, minLength = 1) =>
  fc.array(parts, {minLength, maxLength, size: 'max'}).map((list) => list.join(separator))

const markdown = [
  ...['\n', '\n', '\n', '\n\n', '\n\n', ' ', ' ', '  ', '    ', '\t', '\r\n', '\r'],
  ...['a', 'word', 'é', '😀', '1', '.', ',', '!', '=', '"', "'", '/', '\\', '&amp;', '(', ')'],
  ...['- ', '* ', '1. ', '2) ', '> ', '>', '# ', '## ', '---', '===', '```', '~~~', '- [x] '],
  ...['*', '**', '_', '~~', '`', '[', ']', '](u)', '![', '[r]', '[r]: u', '[^n]', '[^n]: '],
  ...['|', '| a | b |\n', '| - | - |\n', '-|-', 'www.a.com', 'http://a.com/', 'a@b.co'],
  ...['<div>', '</div>', '<b>', '</b>', '<img src="a">', '<!--', '-->', '<pre>', '</pre>', '<', '>']
]

const rdx = [
  ...['<A>', '</A>', '<B>', '</B>', '<A />', '<A', '</A', '/>', '<A.b>', '<Diagram>', '</Diagram>'],
  ...['<A>\n', '\n</A>\n', '<B x="1">', ' a="', ' a="x"', ' n={2}', ' j={{"k": [1]}}', ' v={$v}'],
  ...[
    ' j={{',
    '{',
    '}',
    '}}',
    '{$',
    '{$a}',
    '{$a.b}',
    '{@',
    '{@fig:a}',
    '[@',
    '[@a]',
    '[see @a, 4]'
  ],
  ...['$', '$x$', '$$', '$$x$$', '$$\n', '$$ {#e}\n', ': ', '\n: ', ':', '`c`{js}', '\\{', '@', ';']
]

/** Pieces of Markdown in any order, with none of RDX's own syntax. */
export const wildMarkdown = joined(oneOf(...markdown), '', 24)

/** Pieces of Markdown and of RDX in any order. Most of these have faults. */
export const wildText = joined(fc.oneof(oneOf(...markdown), oneOf(...rdx)), '', 24)

const words = oneOf(
  'tea',
  'two words',
  'é😀',
  '\\$5',
  '\\{$a}',
  '\\[@a]',
  '\\<A>',
  '{x}',
  'a: b',
  '\\\\',
  '1 < 2'
)
const name = oneOf('A', 'Note', 'B_2')
const attributes = fc
  .uniqueArray(
    oneOf(
      ' s="x > {$y}"',
      ` q='"a" \\'b\\''`,
      ' p="a|b \\\\ \\n"',
      ' n={-2.5e3}',
      ' on',
      ' no={false}',
      ' nil={null}',
      ' o={{"k": {"}": [1, "\\""]}}}',
      ' l={{[1, [2]]}}',
      ' v={$a.b}'
    ),
    {maxLength: 3}
  )
  .map((list) => list.join(''))

const indent = (text, first, rest = first) =>
  text
    .split('\n')
    .map((line, index) => (index === 0 ? first : rest) + line)
    .join('\n')

const {blocks} = fc.letrec((tie) => {
  const nested = {maxDepth: 3, depthIdentifier: 'nesting', depthSize: 'medium'} as const
  const atom = fc.oneof(
    words,
    oneOf('{$a.b}', '{@fig:a}', '[@a]', '[see @a, p. 4; @b]', '$a_1 < b$', '`c`', '`c`{sql}'),
    oneOf('*em*', '**strong**', '[link]({$home}/a)', '![alt](a.png)', '<kbd>K</kbd>', '~~old~~'),
    fc.tuple(name, attributes).map(([name, list]) => `<${name}${list} />`)
  )
  const element = (inside, between = '') =>
    fc
      .tuple(name, attributes, inside)
      .map(([name, list, text]) => `<${name}${list}>${between}${text}${between}</${name}>`)

  return {
    inline: fc.oneof({maxDepth: 2}, atom, atom, element(tie('line'))),
    line: joined(tie('inline'), ' ', 3).map((text) => `so ${text}`),
    block: fc.oneof(
      nested,
      joined(tie('line'), '\n', 2),
      tie('line').map((text) => `## ${text}`),
      element(tie('line')),
      oneOf(
        '```js title="a.js" {1}\n<A>\n\n  {$a}\n```',
        '$$ {#eq:a}\na < b\n$$',
        '<Diagram type="d2">\n  a -> <B>\n\n    {$c}\n</Diagram>',
        '<A title="one\n- two" />',
        '<div>v{$v}. <A n={1}>x</A>\n  <hr>\n</div>',
        '<!-- <A>\n  b -->',
        '| a | b |\n| - | -: |\n| <A s="x\\|y" /> | {$a} |'
      ),
      element(
        fc.tuple(tie('blocks'), oneOf('', '  ', '     ')).map(([text, by]) => indent(text, by)),
        '\n'
      ),
      tie('blocks').map((text) => indent(text, '> ')),
      joined(
        tie('blocks').map((text) => indent(text, '- ', '  ')),
        '\n',
        2
      ),
      fc
        .tuple(tie('line'), tie('blocks'))
        .map(([term, text]) => `${term}\n${indent(text, ': ', '  ')}`)
    ),
    blocks: joined(tie('block'), '\n\n', 3)
  }
})

/** Documents with no fault, that use all of the language. */
export const validDocument = blocks.map((text) => `${text}\n`)
