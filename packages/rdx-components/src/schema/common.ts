/** Each component declares these itself: as `globalProps` they would reach a site's own too. */
export const common = {
  id: {type: 'string', description: 'A name for links and cross-references.'},
  class: {type: 'string', description: 'Classes for the outermost element.'},
  target: {
    type: 'enum',
    values: ['web', 'print', 'all'],
    description: 'The medium in which it shows.'
  }
} as const
