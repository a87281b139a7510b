import type {Fault} from '../grammar/fault.js'
import type {RdxError} from '../nodes.js'
import type {Settings} from '../options.js'
import {Findings} from './findings.js'
import {copyPoint, type Range, Source} from './source.js'

/** What the steps that finish one tree share. */
export class Context {
  readonly source: Source
  readonly settings: Settings
  readonly findings = new Findings()

  constructor(text: string, settings: Settings) {
    this.source = new Source(text)
    this.settings = settings
  }

  warn({ruleId, reason}: Fault, place: Range): void {
    this.findings.add({ruleId, reason, fatal: false, place})
  }

  report({ruleId, reason}: Fault, place: Range): void {
    this.findings.add({ruleId, reason, fatal: true, place})
  }

  /** Reports a fault, and makes the node that stands for the source in `range`. */
  error(fault: Fault, range: Range, place: Range = range): RdxError {
    this.report(fault, {start: copyPoint(place.start), end: copyPoint(place.end)})
    return this.errorNode(fault, range)
  }

  /** The node for a fault that has been reported. */
  errorNode({ruleId, reason}: Fault, range: Range): RdxError {
    const value = this.source.slice(range)
    return {type: 'rdxError', ruleId, message: reason, value, position: range}
  }
}
