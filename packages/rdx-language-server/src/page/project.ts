import type {Config} from 'rdx-core'
import {forChecking, forTools} from 'rdx-core/adapter'
import {withSurvey} from '../links/survey.js'
import {type Catalogue, createCatalogue} from './catalogue.js'
import {remarkKeepTree} from './outcome.js'

/** The pages that share a config. A change to the config makes a new one. */
export class Project {
  /** Where its config is. Messages name files from here. */
  readonly folder: string
  /** As `rdx check --links` has it. */
  readonly config: Config
  #catalogue: Promise<Catalogue> | undefined

  constructor(folder: string, config: Config) {
    const remarkPlugins = [...(config.remarkPlugins ?? []), remarkKeepTree]
    this.folder = folder
    this.config = withSurvey(forChecking(forTools({...config, remarkPlugins})))
  }

  get catalogue(): Promise<Catalogue> {
    this.#catalogue ??= createCatalogue(this.config)
    return this.#catalogue
  }
}
