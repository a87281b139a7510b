import type {Component} from 'rehype-rdx'
import {translator} from 'remark-rdx/internal'
import {copyLabels} from './components/copy-labels.js'
import {renderers} from './components/index.js'
import {embedRenderers} from './embeds/embed.js'
import {type Options, resolveOptions} from './options.js'
import type {Renderer} from './use.js'

/**
 * Makes the standard components, as a table for rehype-rdx's `components`. To replace one, spread
 * the table and add your own under its name.
 *
 * @throws If an option is wrong.
 */
export function createComponents(options?: Readonly<Options> | null): Record<string, Component> {
  const settings = resolveOptions(options ?? {})
  const table: Record<string, Renderer> = {
    ...renderers,
    ...(settings.embeds && embedRenderers),
    ...(settings.labels && {pre: copyLabels})
  }

  function toComponent(render: Renderer): Component {
    return (props, children, context) => {
      const translate = translator(settings.labels, context.file)
      return render({...context, props, children, settings, translate})
    }
  }

  return Object.fromEntries(
    Object.entries(table).map(([name, render]) => [name, toComponent(render)])
  )
}
