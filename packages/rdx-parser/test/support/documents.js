// Seeded documents that are meant to tell two parsers apart. Each draws on a few kinds of piece
// only, so that those pieces meet often.

const words = (text) => text.split('¦')

const kinds = [
  words('\n¦\n\n¦\n ¦\n  ¦\n   ¦\n    ¦\n      ¦\t¦\n\t¦\r\n¦\r¦  \n¦ ¦  ¦\0'),
  words('- ¦\n- ¦\n  - ¦-¦\n-¦* ¦+ ¦1. ¦\n2. ¦10) ¦-\t¦-    ¦-      ¦- [x] ¦[ ]¦\n  ¦\n\n  '),
  words('> ¦>¦\n> ¦\n>¦\n>\n¦\n> > ¦>\t¦\n  > ¦\n>   ¦\n> - '),
  words('# ¦\n## ¦ #¦#¦\n---¦\n===¦\n--¦***¦\n_ _ _¦---\n¦\n---\n¦a: b¦+++\n'),
  words('```¦\n```¦\n```\n¦~~~¦\n  ```¦````¦`¦``¦ `¦` ¦`c`¦{js}¦\n    ¦ js x'),
  words('*¦*¦**¦***¦_¦__¦~¦~~¦~~~¦ *¦* ¦*a¦a*¦**a¦a**¦_a¦a_¦.¦é¦😀¦\u00a0'),
  words('[¦]¦![¦](¦)¦](u)¦(¦[r]¦[]¦[r]: u¦\n[r]: u\n¦[r]:¦ "t"¦ \'t¦ (t)¦<u>¦"¦!¦[R ]'),
  words('[^n]¦[^n]: ¦\n[^n]: ¦\n\n    ¦\n    ¦^¦![^n]¦[^m]¦\n  [^m]:¦[¦]'),
  words('|¦ | ¦\n|¦|\n¦| a | b |\n¦| - | - |\n¦\n-|-¦\n|-|¦\n:-¦-:¦\\|¦a|b¦\n|:-:|\n¦`|`'),
  words('www.a.com¦www.¦http://a.com/¦https://¦a@b.co¦@¦_¦.¦(¦)¦-¦&a;¦]¦?¦/¦mailto:¦<¦>¦*'),
  words('<div>¦</div>¦\n<div>\n¦<b>¦</b>¦<i a="b">¦<a¦ b=c¦=¦"¦\'¦/>¦>¦<¦\n<b>\n¦<h1'),
  words('<!--¦-->¦<pre>¦</pre>¦<?¦?>¦<!A¦>¦<![CDATA[¦]]>¦]¦-¦<script¦<sTyle>'),
  words('\\¦\\\\¦\\*¦\\[¦\\\n¦&amp;¦&#35;¦&#x40;¦&no;¦&¦;¦\\<¦\\{¦\\$¦\\`¦\\.'),
  words('<A>¦</A>¦\n<A>\n¦\n</A>\n¦<B>¦</B>¦\n  <B>\n¦\n  </B>¦<A />¦<A.b>¦<A-b>¦\n    '),
  words('<A¦</A¦/>¦>¦ a="¦"¦ a="x"¦ b¦ n={2}¦ j={{"k": [1]}}¦ v={$v}¦ j={{¦}}¦\n<B\n¦\\'),
  words('<Diagram>¦</Diagram>¦\n<Diagram>\n¦\n</Diagram>\n¦\n<Diagram>\n\n¦<Diagram a="b">¦\n  '),
  words('{¦}¦{$¦{$a}¦{$a.b}¦{@¦{@fig:a}¦[@¦[@a]¦[see @a, 4]¦;¦@¦]¦!¦({$a})¦[@a]: u\n'),
  words('$¦$x$¦$$¦$$x$$¦\n$$\n¦$$\n¦\n$$¦$$ {#e}\n¦$5¦ $¦{$¦{#'),
  words(': ¦\n: ¦:¦\n:   ¦\n  : ¦\n\n: ¦\n  ¦\n\n  ¦:\t¦a\n: b')
]
const everywhere = words('a¦a¦b c¦ ¦\n¦\n')

/** `count` documents, the same ones for the same seed. */
export function* documents(seed, count) {
  let state = seed
  const below = (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
  const oneOf = (list) => list[below(list.length)]

  for (let made = 0; made < count; made++) {
    const chosen = [everywhere, ...Array.from({length: 1 + below(5)}, () => oneOf(kinds))]
    yield Array.from({length: 2 + below(24)}, () => oneOf(oneOf(chosen))).join('')
  }
}
