import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {root} from '../../scripts/workspace.js'

/** The first document in the README. */
export const source = /^```rdx\n(.*?)^```/ms.exec(readFileSync(join(root, 'README.md'), 'utf8'))[1]

/** Its screenshot, which has the text that it was made from as a comment. */
export const picture = join(root, 'docs/images/readme.png')
