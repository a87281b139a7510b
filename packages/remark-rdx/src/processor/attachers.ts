// remark-rdx has work to do at three points of a pipeline: at its own place, after every other
// syntax extension, and before remark-rehype. Users name it once, in any order, so it adds the other
// two itself while the processor freezes.

import type {Processor} from 'unified'

type Attacher = Processor['attachers'][number]
type AnyPlugin = object

/** Whether the processor has a plugin, or one of that name, maybe from another version. */
export function isAttached({attachers}: Processor, plugin: AnyPlugin): boolean {
  // Minified names say nothing.
  return attachers.some(
    ([other]) =>
      other === plugin ||
      (other.name === (plugin as Attacher[0]).name && other.name.startsWith('remark'))
  )
}

export function isRemarkRehype([plugin, options]: Attacher): boolean {
  // A minifier takes the name, but leaves the option.
  return plugin.name === 'remarkRehype' || 'allowDangerousHtml' in Object(options)
}

/** Attaches a plugin after all the others. */
export function attachLast(
  processor: Processor,
  plugin: AnyPlugin,
  ...parameters: unknown[]
): void {
  detach(processor, plugin)
  processor.attachers.push([plugin, ...parameters] as Attacher)
}

/** Attaches a plugin right before remark-rehype, if that is still to come. */
export function attachBeforeRemarkRehype(processor: Processor, plugin: AnyPlugin): void {
  detach(processor, plugin)
  const index = processor.attachers.findIndex(
    (attacher, index) =>
      index > processor.freezeIndex &&
      // Astro's last remark plugin imports images, so their variables must be filled in by then.
      (isRemarkRehype(attacher) || attacher[0].name === 'remarkCollectImages')
  )
  if (index !== -1) processor.attachers.splice(index, 0, [plugin] as Attacher)
}

/** A copy of a frozen processor has our plugins already, and may have others after them. */
function detach({attachers, freezeIndex}: Processor, plugin: AnyPlugin): void {
  const index = attachers.findIndex(([other]) => other === plugin)
  if (index > freezeIndex) attachers.splice(index, 1)
}
