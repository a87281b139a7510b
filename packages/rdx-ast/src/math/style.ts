/** TeX's four sizes, in the order of the arguments of `\mathchoice`. */
export const styles = ['display', 'text', 'script', 'scriptscript'] as const

export type Style = (typeof styles)[number]

export function scriptStyle(style: Style): Style {
  return style === 'display' || style === 'text' ? 'script' : 'scriptscript'
}

export function fractionStyle(style: Style): Style {
  return style === 'display' ? 'text' : scriptStyle(style)
}
