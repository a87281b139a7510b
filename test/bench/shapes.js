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
/** Several shapes, one after another, in equal shares. */
const series =
  (...parts) =>
  (size) =>
    parts.map((part) => part(size / parts.length)).join('')
/** A shape at the bottom of nesting that is still within the limit. */
const deep = (open, shape, close) => (size) => {
  const depth = Math.min(Math.ceil(size / 2000), 100)
  return open.repeat(depth) + shape(size) + close.repeat(depth)
}

export const shapes = {
  prose: run('Some *words*, a [link](/a) and `code`.\nA second line.\n\n'),
  'one paragraph': run('Some *words*, a [link](/a) and `code`.\n'),
  'one line': run('Some *words*, a [link](/a) and `code`. '),
  'one word': run('a'),
  spaces: run(' ', 'a', 'a'),
  indentation: run(' ', 'a\n', 'a'),
  'spaces in frontmatter': run(' ', '---\na:', '\tb\n---\n'),
  'blank lines in a list': run('\n', '- - a', '- b'),

  'unclosed tags': run('<A>\n'),
  'tags in a quote': run('<A', '>'),
  'unclosed verbatim in a quote': run('> <Diagram>\n'),
  bars: run('|', 'a', 'a'),
  'a cell of wide characters': run('潮', '| a |\n| - |\n| '),
  'brackets and spaces': run('[ ', '', 'a'),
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
  'words after a bracket': run('*a* b ', '['),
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
  'code of many lines': run('a b\n', '`', 'a`'),
  'escaped backticks': run('\\``a'),
  escapes: run('\\*&amp;'),

  'unclosed comments': run('a <!--'),
  'unclosed HTML tags': run('a <a b="'),
  'HTML attributes': run(' b=c', '<a', '>'),
  'inline HTML attributes': run(' b=c', 'a <a', '>'),
  'unclosed instructions': run('a <?'),
  'nested HTML': nest('<div>', 'a', '</div>'),
  'HTML blocks': run('<b>a</b> &amp;\n\n'),
  'one drawing in prose': run('a\n\n', '<svg>\n</svg>\n\n'),
  'HTML to mend': run('<p>a'),
  'unclosed HTML': run('<div>\n\na\n\n'),
  'unclosed formatting': series(
    deep('<i><b>', () => '', ''),
    run('\n\na')
  ),
  'text in an HTML table': run('a<br>', '<table>'),
  'distinct HTML attributes': numbered((index) => ` a${index}`, '<div', '>'),
  'removed HTML': run('<x y>a</x>\n\n'),
  addresses: run('www.a.com a@b.co '),
  'quoted addresses': run('"www.a.com" '),
  'bad domains': run('www.a_'),
  'bad domains in a word': run('-www.a_'),
  'address punctuation': run('.', 'http://a.com/', 'a'),
  'at signs': run('a@'),

  'nested quotes': run('> ', '', 'a'),
  'nested lists': run('- ', '', 'a'),
  'indented lists': numbered((index) => `${'  '.repeat(index)}- a\n`),
  'list items': run('- a\n'),
  lists: run('- a\n\nb\n\n'),
  quotes: run('> a\n\n'),
  'lazy lines': run('a\n', '> '),
  'lists cut by closers': (size) => repeat('<A>\n', size / 3) + repeat('- a\n  </A>\n', size / 1.5),
  descriptions: run('a\n: b\n\n'),
  'table rows': run('| a | b |\n', '| a | b |\n| - | - |\n'),
  'table columns': (size) => `${repeat('|a', size / 2)}\n${repeat('|-', size / 2)}\n`,
  'sparse table': (size) =>
    `${repeat('|a', size / 3)}\n${repeat('|-', size / 3)}\n${repeat('a\n', size / 3)}`,
  'equal headings': run('# a\n'),
  'underlined headings': run('a\n=\n'),
  'frontmatter aliases': numbered(
    (index) =>
      `a${index}: &a${index} [b]\nb${index}: &b${index} [*a${index}]\nc${index}: *b${index}\n`,
    '---\n',
    '---\n'
  ),
  'aliases that multiply': numbered(
    (index) => `a${index + 1}: &a${index + 1} [*a${index}, *a${index}]\n`,
    '---\na0: &a0 []\n',
    '---\n'
  ),
  'frontmatter keys': numbered((index) => `a${index}: [b]\nb${index}: 1.5\n`, '---\n', '---\n'),

  'ordered items': run('1. a\n'),
  'HTML at line starts': run('a\n<b>'),
  'touching emphasis': run('*a*_b_**c**__d__'),
  'equal labels': run('<Figure id="a" caption="b" />\n'),
  'equal heading ids': run('# a {#b}\n'),
  'cross-references': numbered((index) => `<Lemma id="a${index}" />\n\n{@a${index}}\n\n`),
  'unknown cross-references': numbered((index) => `# aaaa${index}\n\n{@aaab${index}}\n\n`),
  'long unknown cross-reference': series(run('a', '# ', '\n\n'), run('b', '{@', '}')),
  'cross-references in a heading': run('{@a} ', '<Lemma id="a" />\n\n# '),
  'cross-references to a long heading': series(run('a ', '# ', '{#b}\n\n'), run('{@b} ')),
  'unclosed heading ids': run('{#', '# ', ' }'),
  'unclosed ids in HTML': run(" id='a", '# a\n\n<div title="', '">'),
  'glossary terms': series(
    numbered((index) => `term${index}\n: b\n\n`, '<Glossary>\n\n', '</Glossary>\n\n'),
    numbered((index) => `<Term id="term${index}" /> <Term id="tern${index}" />\n\n`)
  ),
  'uses of a long term': series(
    run('!', '<Glossary>\n\na', '\n: b\n\n</Glossary>\n\n'),
    run('<Term id="a" />\n')
  ),
  'index entries': numbered((index) => `# a${index}\n\n<Index term="b" />\n`, '<IndexList />\n'),
  'index of a long heading': series(
    run('a ', '<IndexList />\n\n# ', '\n'),
    numbered((index) => `<Index term="a${index}" />\n`)
  ),
  'index lists': numbered((index) => `<Index term="a${index}" />\n<IndexList />\n`),
  'contents lists': run('## a\n<TableOfContents />\n'),
  abbreviations: series(
    numbered((index) => `  A${index}B: c\n`, '---\nabbreviations:\n', '---\n'),
    numbered((index) => `A${index}C A${index}B\n\n`)
  ),
  'long abbreviation': series(run('a ', '---\nabbreviations: {"', 'b": c}\n---\n'), run('a ')),
  citations: numbered((index) => `[@a${index}] `),
  'uses of a long definition': series(run('a', '[a]: /', '\n\n'), run('[a] ')),
  'uses of a long variable': series(run('a', '---\na: ', '\n---\n'), run('{$a} ')),
  'calls of one footnote': run('a[^a] ', '[^a]: b\n\n'),
  'schema faults': run('<Note titel="a" collapsible="b" />\n'),
  'children not allowed': run('<Tob />\n', '<Tabs>\n', '</Tabs>'),
  tabs: run('<Tab label="a">b</Tab>\n', '<Tabs>\n', '</Tabs>'),
  'code group': run('```a title="b"\nc\n```\n', '<CodeGroup>\n', '</CodeGroup>'),
  steps: run('# a\nb\n', '<Steps>\n', '</Steps>'),
  'deep callouts': deep('<Note>\n', run('a\n\n'), '</Note>\n'),
  'deep tabs': deep('<Tabs>\n<Tab label="a">\n', run('a\n\n'), '</Tab>\n</Tabs>\n'),
  'deep glossaries': deep('<Glossary>\n', run('a\n: b\n\n'), '</Glossary>\n'),
  'deep emphasis': deep('*a **b ', run('`c` '), 'b** a* '),
  'deep images': run('`c` ', '![a '.repeat(16), '](b)'.repeat(16)),
  'deep JSON': series(
    () => '<A b={{',
    deep('[', run('1,', '', '1'), ']'),
    () => '}} />'
  ),
  'numbered lines': run('a\n', '```a showLineNumbers diff\n', '```'),
  'highlighted ranges': series(run('1-999999,', '```a {', '1}\n'), run('a\n', '', '```')),
  'fence fields': run('title="a ', '<CodeGroup>\n```a title="b" ', '\n```\n</CodeGroup>'),
  'wide cell': series(run('a', '| a |\n| - |\n| ', ' |\n'), run('| a |\n')),
  formulas: run('$\\frac{a}{b^2}$ '),
  'nested formulas': run(`$${'\\sqrt{'.repeat(60)}a${'}'.repeat(60)}$ `),
  'math matrix': run('a & b \\\\\n', '$$\n\\begin{matrix}\n', '\\end{matrix}\n$$'),
  'math macros': run('$\\a$ ', '---\nmath-macros:\n  \\a: \\a\\a\n---\n')
}
