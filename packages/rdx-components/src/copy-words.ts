/** What a copy button says. A translation travels in the attribute `data-rdx-` + `key`. */
export const copyWords = {
  ready: {word: 'Copy', key: 'Copy'},
  done: {word: 'Copied', key: 'Copied'},
  failed: {word: 'Copy failed', key: 'Uncopied'}
} as const
