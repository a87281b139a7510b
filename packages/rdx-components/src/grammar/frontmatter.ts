import {groups, lineEnd, lineStart, type Rule, re} from './rule.js'

/** @param start A pattern for the start of the page. */
export function frontmatter(start: string): Rule {
  return {
    begin: re`${start}(---)${lineEnd}`,
    end: re`${lineStart}(---)${lineEnd}`,
    captures: groups('punctuation.definition.frontmatter.rdx'),
    contentName: 'meta.embedded.block.frontmatter',
    patterns: [
      // Unlike `end`, `while` also stops a string that YAML has left open.
      {
        begin: re`${lineStart}(?!$)`,
        while: re`${lineStart}(?!---${lineEnd})`,
        patterns: [{include: 'source.yaml'}]
      },
      // For a host without YAML, which drops a rule that is left with no pattern.
      {match: '.+'}
    ]
  }
}
