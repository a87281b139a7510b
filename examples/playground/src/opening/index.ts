import type {Draft} from '../draft.js'
import schema from './schema.json?raw'
import source from './source.rdx?raw'
import variables from './variables.json?raw'

/** What the playground shows when its address carries no document. */
export const opening: Draft = {source, schema, variables}
