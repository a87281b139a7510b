import {printable} from 'remark-rdx/internal'

/** The components that pages imported, gathered over a run so that each is named once. */
export class Needed {
  readonly #byModule = new Map<string, Set<string>>()

  add(components: Map<string, string>): void {
    for (const [name, module] of components) {
      // Pages at different depths reach one module by different paths.
      const key = module.replace(/^(?:\.\.?\/)+/, '…/')
      this.#byModule.set(key, (this.#byModule.get(key) ?? new Set()).add(name))
    }
  }

  /** The list for a terminal, or nothing if there is none. */
  toString(): string {
    const rows = [...this.#byModule].map(
      ([module, names]) => `  ${printable(`${[...names].sort().join(', ')} (from ${module})`)}\n`
    )
    if (rows.length === 0) return ''
    return `RDX pages import nothing, so the site has to provide these components:\n${rows.sort().join('')}\n`
  }
}
