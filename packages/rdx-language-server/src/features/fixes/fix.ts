export interface Fix {
  title: string
  edits: Edit[]
  /** It is most likely what the author meant. */
  isPreferred?: boolean
}

export interface Edit {
  start: number
  end: number
  text: string
}
