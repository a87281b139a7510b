import {defaultSchema, type Schema} from 'hast-util-sanitize'
import {codeTags, words} from '../elements.js'
import type {Options, SanitizeExtension} from '../options.js'

// The reasons for what is here, and for what is not, are in docs/safety.md.

const shapes = words(`
  circle clipPath defs desc ellipse g line linearGradient mask path polygon polyline radialGradient
  rect stop text title tspan
`)

const drawing = [
  ...words(`
    clipPath clipPathUnits clipRule cx cy d dominantBaseline dx dy fill fillOpacity fillRule
    focusable fontFamily fontSize fontWeight fx fy gradientTransform gradientUnits mask maskUnits
    offset opacity points preserveAspectRatio r rx ry stopColor stopOpacity stroke strokeDashArray
    strokeDashOffset strokeLineCap strokeLineJoin strokeMiterLimit strokeOpacity strokeWidth
    textAnchor transform version viewBox x x1 x2 xmlns xmlnsXLink y y1 y2
  `)
]

const media = ['controls', 'loop', 'muted', 'preload', 'src']
const web = ['http', 'https']

/** The schema for `sanitize`. Each call gives a new one, which its receiver may change. */
export function resolveSchema(option: Options['sanitize']): Schema {
  const schema = docsSchema()
  if (typeof option !== 'function') return extend(schema, option ?? {})

  const result = option(schema)
  if (typeof result !== 'object' || result === null) {
    throw new TypeError('Invalid rehype-rdx option `sanitize`, expected it to return a schema')
  }
  // To hast-util-sanitize, a missing field means GitHub's. Here it means ours.
  return {...docsSchema(), ...result}
}

function docsSchema(): Schema {
  return {
    allowComments: false,
    ancestors: Object.fromEntries([...shapes].map((name) => [name, ['svg']])),
    attributes: {
      ...Object.fromEntries(['svg', ...shapes].map((name) => [name, [...drawing]])),
      '*': [
        ...words(`
          align ariaDescribedBy ariaHidden ariaLabel ariaLabelledBy className dir height hidden id
          lang role title translate width
        `)
      ],
      a: [
        ...words('download href hrefLang name'),
        ['rel', ...words('author external help license next nofollow noopener noreferrer prev')],
        ['target', '_blank', '_self']
      ],
      audio: [...media],
      blockquote: ['cite'],
      col: ['span'],
      colgroup: ['span'],
      del: ['cite', 'dateTime'],
      details: ['name', 'open'],
      img: [...words('alt border decoding loading sizes src srcSet')],
      input: ['checked', ['disabled', true], ['type', 'checkbox']],
      ins: ['cite', 'dateTime'],
      li: ['value'],
      ol: ['reversed', 'start', 'type'],
      q: ['cite'],
      source: [...words('media sizes src srcSet type')],
      table: ['border', 'cellPadding', 'cellSpacing'],
      td: [...words('colSpan headers rowSpan vAlign')],
      th: [...words('abbr colSpan headers rowSpan scope vAlign')],
      time: ['dateTime'],
      tr: ['vAlign'],
      track: [...words('default kind label src srcLang')],
      video: [...media, 'autoPlay', 'playsInline', 'poster']
    },
    clobber: ['ariaDescribedBy', 'ariaLabelledBy', 'id', 'name'],
    clobberPrefix: '',
    protocols: {
      cite: [...web],
      href: [...web, ...words('ftp irc ircs mailto sms tel xmpp')],
      poster: [...web],
      src: [...web],
      srcSet: [...web]
    },
    required: {input: {disabled: true, type: 'checkbox'}},
    strip: [...codeTags],
    tagNames: [
      ...(defaultSchema.tagNames ?? []),
      ...words(`
        abbr address article aside audio bdi bdo caption center cite col colgroup dfn figcaption
        figure footer header hgroup mark nav small svg time track u video wbr
      `),
      ...shapes
    ]
  }
}

function extend(schema: Schema, extension: SanitizeExtension): Schema {
  for (const key of Object.keys(extension)) {
    if (key !== 'attributes' && key !== 'protocols' && key !== 'tagNames') {
      throw new TypeError(
        `Invalid rehype-rdx option \`sanitize.${key}\`, expected \`tagNames\`, \`attributes\` or ` +
          '`protocols`; give a function to change anything else'
      )
    }
  }

  return {
    ...schema,
    attributes: joinLists('attributes', schema.attributes, extension.attributes),
    protocols: joinLists('protocols', schema.protocols, extension.protocols),
    tagNames: [...(schema.tagNames ?? []), ...list('tagNames', extension.tagNames)]
  }
}

type Lists<Item> = Record<string, Item[] | null | undefined> | null | undefined

function joinLists<Item>(
  name: string,
  base: Lists<Item>,
  extra: Lists<Item>
): Record<string, Item[]> {
  // The host's come first, because the first entry for an attribute is the one that counts.
  return Object.fromEntries(
    Object.keys({...base, ...extra}).map((key) => [
      key,
      [...list(`${name}.${key}`, extra?.[key]), ...(base?.[key] ?? [])]
    ])
  )
}

function list<Item>(name: string, value: Item[] | null | undefined): Item[] {
  if (value === undefined || value === null || Array.isArray(value)) return value ?? []
  throw new TypeError(`Invalid rehype-rdx option \`sanitize.${name}\`, expected a list`)
}
