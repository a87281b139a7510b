const names: Record<string, string> = {'&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;'}

export function reference(character: string): string {
  return names[character] ?? `&#${character.codePointAt(0)};`
}

export function oneLine(text: string): string {
  return text.replace(/(?<!\s)\s*[\r\n]\s*/g, ' ')
}

/** A string as text in Markdown, at any place in a line. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(
      /[\\`*[\]<$|~{]|&(?=[#\w])|(?<![a-z\d])_|_(?![a-z\d])|^[-+#>=:]|[.)](?<=^\d+.)|!$/gi,
      '\\$&'
    )
    .replace(/[\r\n]|^[ \t](?=[ \t])|(?<=[ \t])[ \t]$/g, reference)
}

/** A string as text in HTML, where RDX still looks for `{$`. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<\r\n]|\{(?=\$|$)/g, reference)
}

export function htmlAttribute(name: string, value: string): string {
  return `${name}="${value.replace(/&(?=[#\w]+;)|["\r\n]/g, reference)}"`
}
