// Documents of about a given size, each made to be the worst for some part of the pipeline.

const repeat = (unit, size) => unit.repeat(Math.ceil(size / unit.length))
const run =
  (unit, before = '', after = '') =>
  (size) =>
    before + repeat(unit, size) + after
const nest = (open, inside, close) => (size) => {
  const depth = Math.ceil(size / (open.length + close.length))
  return open.repeat(depth) + inside + close.repeat(depth)
}
/** Parts that differ, until there is enough. */
const numbered =
  (part, before = '', after = '') =>
  (size) => {
    let text = before
    for (let index = 0; text.length < size; index++) text += part(index)
    return text + after
  }

export const shapes = {
  prose: run('Some *words*, a [link](/a) and `code`.\nA second line.\n\n'),
  'one paragraph': run('Some *words*, a [link](/a) and `code`.\n'),
  'one line': run('Some *words*, a [link](/a) and `code`. '),
  'one word': run('a'),
  spaces: run(' ', 'a', 'a'),
  'blank lines in a list': run('\n', '- - a', '- b'),

  'unclosed tags': run('<A>\n'),
  'unclosed inline tags': run('a <A> '),
  'stray closers': run('</A>\n'),
  'unfinished tags': run('<A b="c"\n'),
  'unfinished inline tags': run('a <A b="c" '),
  'unclosed strings': run('<A b="\n\n'),
  'unclosed JSON': run('<A b={{[\n'),
  'unclosed strings in JSON': run('<A b={{["\n'),
  'unclosed templates': run('<A b={`\n'),
  'unclosed verbatim': run('<Diagram>\n'),
  'tags on one line': run('<A/>'),
  'tags before text': run('<A/>', '', ' a'),
  attributes: run(' a="b"', '<A', '/>'),
  'tags of many lines': run('  a="b"\n', '- <A\n', '  />'),
  'nested components': nest('<A>\n', 'a\n', '</A>\n'),
  'nested inline components': nest('<A>', 'a', '</A>'),
  'components in HTML': run('<A b="c">a</A>\n', '<div>\n<p>'),
  'variables in HTML': run('{$a} ', '<div>'),

  variables: run('{$a} '),
  'unclosed variables': run('{$'),
  'unclosed variables, apart': run('{$ '),
  dollars: run('$'),
  'unclosed math': run('$a '),
  'unclosed display math': run('$$ {#a}\n'),
  'growing math fences': numbered((index) => `${'$'.repeat(2 + index)}\n\n`),
  'unclosed citations': run('[@'),
  'one citation': run('@a; ', '[', '@a]'),
  'citation prefix': run('a ', '[', '@ @]'),

  'opening brackets': run('['),
  'closing brackets': run('a]'),
  'nested brackets': nest('[', 'a', ']'),
  'nested images': nest('![', 'a', '](b)'),
  'brackets, then links': (size) => repeat('[', size / 2) + repeat('[a](b)', size / 2),
  'unclosed destinations': run('[a](b'),
  'unclosed titles': run('[a](b (c '),
  definitions: numbered((index) => `[a${index}]: b\n`),
  'used definitions': numbered((index) => `[a${index}]\n\n[a${index}]: b\n\n`),
  footnotes: numbered((index) => `a[^${index}]\n\n[^${index}]: b\n\n`),

  'emphasis openers': run('*a '),
  'emphasis closers': run('a* '),
  'mismatched emphasis': run('*a_ '),
  'rule of three': run('c* ', 'a**b'),
  'nested emphasis': nest('*a **b ', 'c', ' b** a*'),
  'long delimiters': nest('*', 'a', '*'),
  tildes: run('~a~~ '),
  'growing backticks': numbered((index) => `a${'`'.repeat(1 + index)}`),
  escapes: run('\\*&amp;'),

  'unclosed comments': run('a <!--'),
  'unclosed HTML tags': run('a <a b="'),
  'HTML attributes': run(' b=c', '<a', '>'),
  'nested HTML': nest('<div>', 'a', '</div>'),
  addresses: run('www.a.com a@b.co '),
  'quoted addresses': run('"www.a.com" '),
  'bad domains': run('www.a_'),
  'address punctuation': run('.', 'http://a.com/', 'a'),
  'at signs': run('a@'),

  'nested quotes': run('> ', '', 'a'),
  'nested lists': run('- ', '', 'a'),
  'indented lists': numbered((index) => `${'  '.repeat(index)}- a\n`),
  'list items': run('- a\n'),
  lists: run('- a\n\nb\n\n'),
  'lazy lines': run('a\n', '> '),
  'lists cut by closers': (size) => repeat('<A>\n', size / 3) + repeat('- a\n  </A>\n', size / 1.5),
  descriptions: run('a\n: b\n\n'),
  'table rows': run('| a | b |\n', '| a | b |\n| - | - |\n'),
  'table columns': (size) => `${repeat('|a', size / 2)}\n${repeat('|-', size / 2)}\n`,
  'sparse table': (size) =>
    `${repeat('|a', size / 3)}\n${repeat('|-', size / 3)}\n${repeat('a\n', size / 3)}`,
  'equal headings': run('# a\n'),
  'underlined headings': run('a\n=\n'),
  'frontmatter keys': numbered((index) => `a${index}: [b]\nb${index}: 1.5\n`, '---\n', '---\n')
}
