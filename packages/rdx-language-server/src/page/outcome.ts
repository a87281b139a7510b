import type {Root} from 'mdast'
import {type Config, render} from 'rdx-core'
import {toMessage} from 'rdx-core/adapter'
import type {VFile} from 'vfile'
import {type Addresses, addressesOf} from '../links/survey.js'

/** What came of checking a page. */
export interface Outcome {
  /** With the messages, the frontmatter and the paths of what was read. */
  file: VFile
  /** The mdast after the includes and the transforms, if the run came so far. */
  tree: Root | undefined
  /** Nothing if a step threw. */
  addresses: Addresses | undefined
}

const trees = new WeakMap<VFile, Root>()

/** The transforms that come after this change the tree in place. */
export function remarkKeepTree() {
  return (tree: Root, file: VFile): void => {
    trees.set(file, tree)
  }
}

/** @param config It has `remarkKeepTree`, and is from `withSurvey`. */
export async function checkFile(file: VFile, config: Config): Promise<Outcome> {
  let addresses: Addresses | undefined
  try {
    await render(file, config)
    addresses = addressesOf(file)
  } catch (error) {
    const message = toMessage(error, file.path)
    if (!file.messages.includes(message)) file.messages.push(message)
  }
  return {file, tree: trees.get(file), addresses}
}
