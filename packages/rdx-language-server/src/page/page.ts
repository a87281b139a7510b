import type {Root} from 'mdast'
import {createProcessor} from 'rdx-core'
import {VFile} from 'vfile'
import {checkFile, type Outcome} from './outcome.js'
import type {Project} from './project.js'
import {Snapshot} from './snapshot.js'
import {Text} from './text.js'
import {pathOf} from './uri.js'

/** One state of a document. What follows from it is worked out once, when it is first needed. */
export class Page {
  readonly uri: string
  /** Nothing if it is no file. */
  readonly path: string | undefined
  readonly text: Text
  readonly project: Project
  /** The files that its check read, such as includes. */
  readonly snapshot = new Snapshot()
  #source: string
  #tree: Root | undefined
  #outcome: Promise<Outcome> | undefined

  constructor(uri: string, source: string, project: Project) {
    this.uri = uri
    this.path = pathOf(uri)
    this.text = new Text(source)
    this.project = project
    this.#source = source
  }

  /** The tree as it was written. */
  get tree(): Root {
    this.#tree ??= createProcessor(this.project.config).parse(this.toFile())
    return this.#tree
  }

  get outcome(): Promise<Outcome> {
    this.#outcome ??= checkFile(this.toFile(), this.project.config).then((outcome) => {
      this.snapshot.add(outcome.file.data.rdxDependencies ?? [])
      return outcome
    })
    return this.#outcome
  }

  isCurrent(source: string, project: Project): boolean {
    return source === this.#source && project === this.project && !this.snapshot.isStale
  }

  toFile(): VFile {
    const {path, text, project} = this
    return new VFile({value: text.value, cwd: project.folder, ...(path && {path})})
  }
}
