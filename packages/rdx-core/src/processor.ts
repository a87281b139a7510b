import {withBlueprints} from './blueprints/dispatch.js'
import {withCache} from './cache/with-cache.js'
import {checkConfig} from './config/check-config.js'
import type {Config} from './config/config.js'
import {assemble, type RdxProcessor} from './pipeline/assemble.js'

const defaultConfig: Config = {}
const processors = new WeakMap<Config, RdxProcessor>()

/**
 * The frozen unified processor for a config. It is made once for each config object, so a change
 * to that object afterwards is not seen. A wrong config or schema throws.
 */
export function createProcessor(config: Config = defaultConfig): RdxProcessor {
  let processor = processors.get(config)
  if (!processor) {
    checkConfig(config)
    processor = withCache(config.blueprints ? withBlueprints(config) : assemble(config, {}), config)
    processors.set(config, processor)
  }
  return processor
}
