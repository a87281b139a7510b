import type {Node} from 'mdast'
import type {Fault as BareFault} from 'remark-rdx/internal'
import type {VFile} from 'vfile'

export interface Fault extends BareFault {
  /** The id or key at fault. */
  actual?: string
}

export type Placed = Pick<Node, 'position'> | undefined

export function warn(file: VFile, {ruleId, reason, actual}: Fault, at: Placed): void {
  file.message(reason, {place: at?.position, ruleId, source: 'rdx-transform'}).actual = actual
}

/** Reports an error. rehype-rdx then fails, or shows it on the component at that place. */
export function fail(file: VFile, {ruleId, reason}: Fault, at: Placed): void {
  file.message(reason, {place: at?.position, ruleId, source: 'rdx-transform'}).fatal = true
}
