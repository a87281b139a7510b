/** A hast element. A larger config would use hastscript. */
const element = (tagName, className, children) => ({
  type: 'element',
  tagName,
  properties: {className: [className]},
  children
})

export default {
  variables: {node: '20.19'},
  numbering: {sections: true},
  headingIds: {anchors: true},
  embeds: true,
  trans: {catalogue: {'save-as-pdf': 'Save as PDF'}},
  blueprints: {
    // For the pages in a folder of this name.
    paper: {
      layout({metadata}, children) {
        const keywords = {type: 'text', value: `Keywords: ${metadata.keywords.join(', ')}`}
        return element('div', 'paper', [...children, element('p', 'keywords', [keywords])])
      }
    }
  }
}
