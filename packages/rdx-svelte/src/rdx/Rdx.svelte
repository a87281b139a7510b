<script lang="ts">
  import {addCopyButton, startComponents} from 'rdx-components/internal'
  import {copyData, type View as Result, type Viewer, type ViewProps} from 'rdx-core/view'
  import {onMount, untrack} from 'svelte'
  import {View} from '../view/catching-view.js'
  import type {OwnProps} from './props.js'
  import {afresh, splitProps} from './split-props.js'

  interface Props extends OwnProps, Pick<ViewProps, 'source'> {
    viewer: Viewer
  }

  let {
    viewer,
    source,
    components,
    snippets: namedSnippets,
    error,
    errorComponent,
    catchErrors,
    fallback,
    onParsed,
    ...rest
  }: Props = $props()

  const split = $derived(splitProps(rest))
  const snippets = $derived({...namedSnippets, ...split.snippets})
  const provided = $derived(
    [components ?? {}, snippets]
      .flatMap((table) => Object.entries(table))
      .flatMap(([name, override]) => (override ? [name] : []))
  )
  const result = $derived(
    viewer(
      {
        ...split.options,
        source: copyData(source) as typeof source,
        variables: afresh(split.options.variables)
      },
      provided
    )
  )

  // While a step is under way, the last view stays.
  let settled: Result | undefined = $state.raw()
  let started = 0
  let finished = 0

  $effect(() => {
    const turn = ++started
    Promise.resolve(result).then((view) => {
      // A slow answer must not replace a later one. While text streams in, any newer one will do.
      if (turn < finished) return
      finished = turn
      settled = view
    })
  })

  const view = $derived(result instanceof Promise ? settled : result)
  const parsed = $derived(view?.parsed)

  $effect(() => {
    const current = parsed
    if (current) untrack(() => onParsed?.(current))
  })

  onMount(startComponents)
</script>

{#if view}
  <View
    tree={view.content}
    {components}
    {snippets}
    {error}
    {errorComponent}
    {catchErrors}
    streaming={split.options.streaming}
    onCodeBlock={addCopyButton}
  />
{:else}
  {@render fallback?.()}
{/if}
