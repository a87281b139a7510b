import {dirname} from 'node:path'
import {pathToFileURL} from 'node:url'
import {readDocument} from 'rdx-core/node'
import type {TextDocuments} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {Page} from '../page/page.js'
import type {Project} from '../page/project.js'
import {pathOf} from '../page/uri.js'
import {projectFolder} from './folders.js'
import type {Projects} from './projects.js'

/** How many pages are kept with their trees. */
const maxPages = 200

/** The pages as they are now: in the editor if they are open, and else on disk. */
export class Workspace {
  /** The folders that the editor has open. */
  folders: string[] = []

  #documents: TextDocuments<TextDocument>
  #projects: Projects
  /** By URI. The one that was used last comes last. */
  #pages = new Map<string, Page>()

  constructor(documents: TextDocuments<TextDocument>, projects: Projects) {
    this.#documents = documents
    this.#projects = projects
  }

  /** A text that is no file yet belongs to the first folder. */
  projectOf(uri: string): Promise<Project> {
    const path = pathOf(uri)
    const folder = path ? dirname(path) : (this.folders[0] ?? process.cwd())
    return this.#projects.get(projectFolder(folder, this.folders))
  }

  /** An open page, as it is at this call. */
  async open(uri: string): Promise<Page | undefined> {
    const text = this.#documents.get(uri)?.getText()
    return text === undefined ? undefined : this.#page(uri, text, await this.projectOf(uri))
  }

  /** A page that another leads to, if it can be read. */
  async read(path: string, project: Project): Promise<Page | undefined> {
    const open = this.#documents.all().find(({uri}) => pathOf(uri) === path)
    const text =
      open?.getText() ?? (await readDocument(path, project.config).then(String, () => undefined))
    const uri = open?.uri ?? pathToFileURL(path).href
    return text === undefined ? undefined : this.#page(uri, text, project)
  }

  #page(uri: string, text: string, project: Project): Page {
    const known = this.#pages.get(uri)
    const page = known?.isCurrent(text, project) ? known : new Page(uri, text, project)

    this.#pages.delete(uri)
    this.#pages.set(uri, page)
    const [oldest = ''] = this.#pages.keys()
    if (this.#pages.size > maxPages) this.#pages.delete(oldest)
    return page
  }
}
