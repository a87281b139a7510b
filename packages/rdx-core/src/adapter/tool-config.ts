import {withoutLayoutModules} from '../blueprints/layout-module.js'
import type {Config} from '../config/config.js'

/** A config as the command and the language server run it. */
export function forTools(config: Config): Config {
  // No step stops at errors: a run finds them all, and what is thrown is never a repeat of them.
  const schema = config.schema && {extends: config.schema, failOnError: false}
  // No text is parsed twice, so keeping its tree would only cost a copy.
  return {...config, schema, errors: 'render', cache: false}
}

/** A config that gives the same messages, for a run whose HTML nobody sees. */
export function forChecking(config: Config): Config {
  // Colours are most of the work, and no page is wrong for them.
  return {...withoutLayoutModules(config), highlight: false}
}
