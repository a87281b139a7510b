export {isVariableAttribute} from './attribute.js'
export {fromMdast} from './from-mdast.js'
export type {MathExpression} from './math/nodes.js'
export type {
  Attribute,
  Citation,
  CitationKey,
  CodeBlock,
  CodeInline,
  Component,
  Container,
  CrossRef,
  ErrorNode,
  Footnote,
  Heading,
  Image,
  Link,
  List,
  ListItem,
  MathDisplay,
  MathInline,
  Node,
  Point,
  Position,
  Root,
  Table,
  Text,
  Variable
} from './nodes.js'
