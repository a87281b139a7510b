import {VFileMessage} from 'vfile-message'

/** A message about a whole file of the site. */
export function siteMessage(
  file: string,
  ruleId: string,
  reason: string,
  fatal: boolean
): VFileMessage {
  return Object.assign(new VFileMessage(reason, {ruleId, source: 'rdx-cli'}), {file, fatal})
}
