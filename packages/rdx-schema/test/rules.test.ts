import {describe, expect, test} from 'vitest'
import {lint, reasons, run, site, withProps} from './helpers.js'

test('a valid page has no messages', () => {
  expect(lint('<Notice type="info" id="n">\n  Text <Badge label="x" />.\n</Notice>')).toEqual([])
})

test('every fault is reported in one run, in document order', () => {
  const source = '<Tabs x>\n<Tab id={1} />\n<Notice />\n</Tabs>\n\n<Nope />'
  expect(lint(source)).toEqual([
    '1:7 warning unknown-prop',
    '2:6 error prop-type',
    '3:1 error child-not-allowed',
    '3:1 error missing-prop',
    '6:1 error unknown-component'
  ])
})

test('components are found in lists, quotes, cells, headings and footnotes', () => {
  const source = '- a <X />\n\n> *b <X />*\n\n| h |\n| - |\n| <X /> |\n\n# c <X />\n\n[^n]: d <X />'
  expect(run(source).messages.map((m) => m.name.split('-')[0])).toEqual([
    '1:5',
    '3:6',
    '7:3',
    '9:5',
    '11:9'
  ])
})

test.each([
  {
    source: '<Notice />',
    ruleId: 'missing-prop',
    reason:
      '`<Notice>`: missing required prop `type`; add `type="…"` with `info`, `warning` or `error`',
    expected: ['type']
  },
  {
    source: '<Badge label={1} />',
    ruleId: 'prop-type',
    reason: '`<Badge>`: prop `label` takes a string, not the number `1`; write `label="1"`',
    actual: 'number',
    expected: ['string']
  },
  {
    source: '<Notice type="fatal" />',
    ruleId: 'enum-value',
    reason:
      '`<Notice>`: prop `type` takes `info`, `warning` or `error`, not `fatal`; ' +
      'use one of those, or add it to `values` in the schema',
    actual: 'fatal',
    expected: ['info', 'warning', 'error']
  },
  {
    source: '<Badge>x</Badge>',
    ruleId: 'self-closing',
    reason:
      '`<Badge>`: unexpected children in a self-closing component; ' +
      'move them out, and end the tag with `/>`',
    actual: '<Badge>…</Badge>',
    expected: ['<Badge />']
  },
  {
    source: '<Tabs>\n<Badge />\n</Tabs>',
    ruleId: 'child-not-allowed',
    reason:
      '`<Badge>`: not allowed in `<Tabs>`, which takes `Tab`; move it out, or into an allowed child',
    actual: 'Badge',
    expected: ['Tab']
  },
  {
    source: '<Video />',
    ruleId: 'unknown-component',
    reason:
      '`<Video>`: unknown component; correct the name, or declare it under `components` in the schema',
    actual: 'Video',
    expected: Object.keys(site.components)
  },
  {
    source: '<Badge colour="red" />',
    ruleId: 'unknown-prop',
    fatal: false,
    reason:
      '`<Badge>`: unknown prop `colour`; ' +
      'use `label` or `id`, remove it, or declare it under `props` in the schema',
    actual: 'colour',
    expected: ['label', 'id']
  }
])('$ruleId says what was found, what is expected and how to fix it', ({source, ...message}) => {
  expect(run(source).messages).toMatchObject([{source: 'rdx-schema', fatal: true, ...message}])
})

describe('prop types', () => {
  const values = {
    string: '="x"',
    number: '={0}',
    boolean: '={false}',
    bare: '',
    null: '={null}',
    object: '={{"k": 1}}',
    array: '={{[1]}}',
    variable: '={$x}'
  }

  test.each([
    ['string', ['string', 'variable']],
    ['number', ['number', 'variable']],
    ['boolean', ['boolean', 'bare', 'variable']],
    ['enum', ['string', 'variable']],
    ['object', ['object', 'variable']],
    ['array', ['array', 'variable']],
    ['variable', ['variable']],
    ['any', Object.keys(values)]
  ])('%s takes %j and nothing else', (type, fitting) => {
    const schema = withProps({p: {type, required: true, ...(type === 'enum' && {values: ['x']})}})
    for (const [kind, value] of Object.entries(values)) {
      const expected = fitting.includes(kind) ? [] : ['1:4 error prop-type']
      expect(lint(`<A p${value} />`, schema), kind).toEqual(expected)
    }
  })

  test.each([
    ['number', '2.5', 'write `p={2.5}`'],
    ['boolean', 'false', 'write `p={false}`'],
    ['number', 'two', 'write it like `p={1}`'],
    ['array', 'a,b', 'write it like `p={{[1, 2]}}`']
  ])('a %s written as "%s" gets its spelling', (type, value, fix) => {
    expect(reasons(`<A p="${value}" />`, withProps({p: {type}}))[0].split('; ')[1]).toBe(fix)
  })

  test('of a repeated attribute only the last is checked', () => {
    const own = (source) => lint(source).filter((line) => !line.endsWith('duplicate-attribute'))
    expect(own('<Badge label={1} label="x" />')).toEqual([])
    expect(own('<Badge label="x" label={1} />')).toEqual(['1:18 error prop-type'])
    expect(own('<Badge x x />')).toEqual(['1:10 warning unknown-prop'])
  })

  test("a component's own prop wins over a global one", () => {
    const schema = {globalProps: {id: {type: 'string'}}, ...withProps({id: {type: 'number'}})}
    expect(lint('<A id={1} />\n<A id="x" />', schema)).toEqual(['2:4 error prop-type'])
  })
})

describe('undeclared components', () => {
  test('are left alone unless the schema is strict', () => {
    expect(lint('<Nope id={1} />', {...site, strict: undefined})).toEqual([])
  })

  test('have their children checked', () => {
    expect(lint('<Nope>\n<Notice />\n</Nope>', {...site, strict: false})).toEqual([
      '2:1 error missing-prop'
    ])
  })
})

describe('children', () => {
  test.each([
    '<Badge></Badge>',
    'a <Badge> \t </Badge> b',
    '<Badge>\n\n</Badge>',
    '<Badge>\n<!-- later -->\n</Badge>',
    '<Diagram>\n  \n</Diagram>'
  ])('%j is empty', (source) => {
    expect(lint(source)).toEqual([])
  })

  test.each([
    '<Badge>{$x}</Badge>',
    '<Badge><Tab /></Badge>',
    '<Badge>&nbsp;</Badge>',
    '<Badge>\n\n---\n\n</Badge>',
    '<Badge>\n<!-- a --><hr><!-- b -->\n</Badge>',
    '<Diagram>\na -> b\n</Diagram>'
  ])('%j is not', (source) => {
    expect(lint(source)).toEqual(['1:1 error self-closing'])
  })

  test('a child is seen through Markdown', () => {
    expect(lint('<Tabs>\nText **<Badge />**.\n\n> - a <Badge /> <Tab />\n</Tabs>')).toEqual([
      '2:8 error child-not-allowed',
      '4:7 error child-not-allowed'
    ])
  })

  test('a grandchild answers to its own parent', () => {
    expect(lint('<Tabs>\n<Tab>\n<Badge />\n</Tab>\n</Tabs>')).toEqual([])
  })

  test('an empty list allows Markdown only', () => {
    expect(reasons('<Leaf>\nText <Tab />.\n</Leaf>')).toEqual([
      '`<Tab>`: not allowed in `<Leaf>`, which takes no components; move it out'
    ])
  })
})

describe('did you mean', () => {
  const hints = (source) => reasons(source).map((text) => /did you mean `(.*)`\?$/.exec(text)?.[1])

  test.each([
    ['<Notise />', ['Notice']],
    ['<NOTICE />', ['Notice']],
    ['<Notice tpye="info" />', [undefined, 'type']],
    ['<Notice type="warn" />', ['warning']],
    ['<Notice type="Eror" />', ['error']],
    ['<Tabs>\n<Tap />\n</Tabs>', ['Tab', 'Tab']]
  ])('%j', (source, expected) => {
    expect(hints(source)).toEqual(expected)
  })

  test.each([
    '<Video />',
    '<Badge if />',
    '<Notice type="" />',
    '<Badge label="x" labels="y" />',
    '<Tabs>\n<Tabs />\n</Tabs>'
  ])('makes no guess for %j', (source) => {
    expect(hints(source)).toEqual([undefined])
  })
})

describe.each(['constructor', '__proto__', 'toString'])('the name %s', (name) => {
  test('is an unknown prop unless it is declared', () => {
    expect(lint(`<Badge ${name}="x" />`)).toEqual(['1:8 warning unknown-prop'])
  })

  test('can be declared', () => {
    const schema = withProps({[name]: {type: 'number', required: true}})
    expect(lint(`<A ${name}={1} />\n<A ${name}="x" />\n<A />`, schema)).toEqual([
      '2:4 error prop-type',
      '3:1 error missing-prop'
    ])
  })
})

describe("an author's text in a message", () => {
  const long = 'x'.repeat(50_000)

  test.each([
    ['value', `<Notice type="${long}" />`],
    ['prop', `<Badge ${long} />`],
    ['component', `<A${long} />`]
  ])('is cut short: %s', (_, source) => {
    const [{reason, actual}] = run(source).messages
    expect(reason).toContain('xxx…')
    expect(reason.length).toBeLessThan(250)
    expect(actual.length).toBeLessThan(70)
  })

  test('is cut between characters', () => {
    expect(run(`<Notice type="a${'😀'.repeat(99)}" />`).messages[0].actual).toMatch(/^a😀+…$/u)
  })

  test('holds no control character', () => {
    const [message] = run('<Notice type="\u001b[2J\u202e\nb" />').messages
    expect(message.actual).toBe('\\u001b[2J\\u202e\\u000ab')
    expect(message.reason).toContain('`\\u001b[2J\\u202e b`')
  })
})
