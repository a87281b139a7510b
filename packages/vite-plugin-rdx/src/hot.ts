import type {DevEnvironment, EnvironmentModuleNode, HotUpdateOptions} from 'vite'
import type {Document} from './compile.js'
import type {Documents} from './documents.js'
import {parseId} from './ids.js'

/**
 * Updates only those modules of a document whose code has changed. So an edit of a post's body
 * does not reach whoever lists its metadata, or loads it.
 */
export function createHotUpdates(documents: Documents) {
  /** What each module was last made from. `undefined` if it failed. */
  const served = new WeakMap<EnvironmentModuleNode, Document | undefined>()
  /** What kept a page from loading: `true` for an error, or else the components that it lacked. */
  const blocked = new Map<string, true | string[]>()

  function record(environment: DevEnvironment, id: string, document: Document | undefined): void {
    const module = environment.moduleGraph.getModuleById(id)
    if (!module) return
    const {path, part} = parseId(id)
    // A browser keeps the old component when an update fails, and then takes the next update.
    const survives =
      environment.config.consumer === 'client' && part === 'component' && served.has(module)
    if (!document && !survives) blocked.set(path, true)
    else if (document?.missing.length) blocked.set(path, document.missing)
    served.set(module, document)
  }

  async function refresh(environment: DevEnvironment, path: string): Promise<void> {
    const document = await documents.get(path).catch(() => undefined)

    if (environment.config.consumer === 'client' && isUnblocked(path, document)) {
      blocked.delete(path)
      environment.hot.send({type: 'full-reload'})
    }

    const modules = [...(environment.moduleGraph.getModulesByFile(path) ?? [])].filter((module) =>
      served.has(module)
    )
    const stale = modules.filter((module) => {
      const {part} = parseId(module.id ?? '')
      const before = served.get(module)
      return !before || before.write(part) !== document?.write(part)
    })
    const component = stale.filter(({id}) => parseId(id ?? '').part === 'component')
    // An error needs only one module to show it, and a component's failure disturbs no importer.
    const rest = !document && component.length > 0 ? [] : stale
    // The component is first: if an importer had loaded the new one, it would not replace the old.
    for (const module of new Set([...component, ...rest])) {
      await environment.reloadModule(module)
    }
  }

  function isUnblocked(path: string, document: Document | undefined): boolean {
    const cause = blocked.get(path)
    if (cause === true) return true
    return Boolean(document && cause?.some((name) => !document.missing.includes(name)))
  }

  /** Gives the modules that are left for Vite to update. */
  async function update(
    environment: DevEnvironment,
    {file, type, modules, read}: HotUpdateOptions
  ): Promise<EnvironmentModuleNode[] | undefined> {
    const paths = documents.affectedBy(file)
    if (paths.length === 0) return undefined
    // An editor may empty a file before it writes it, which this waits out.
    if (type === 'update') await read()

    for (const path of paths) await refresh(environment, path)
    return modules.filter((module) => module.file !== file || !served.has(module))
  }

  return {record, update}
}
