<script lang="ts">
  import type {ViewElement} from 'rdx-core/view'
  import {type Snippet, untrack} from 'svelte'
  import {asHast, setNode} from './node-context.js'

  interface Props {
    node: ViewElement
    /** What the host renders for `node`. */
    override: unknown
    children: Snippet
    /** With none, an error passes through. */
    failed: Snippet<[error: unknown]> | undefined
  }

  let {node, override, children, failed}: Props = $props()
  let failure: {node: ViewElement; override: unknown; reset: () => void} | undefined

  setNode(() => asHast(node))

  function onerror(error: unknown, reset: () => void) {
    console.error(error)
    failure = {node, override, reset}
  }

  // What failed on half of its content, or on a typo, may work on the next version.
  $effect(() => {
    const now = {node, override}
    if (!failure || (failure.node === now.node && failure.override === now.override)) return
    const {reset} = failure
    failure = undefined
    untrack(reset)
  })
</script>

<svelte:boundary {failed} onerror={failed && onerror}>{@render children()}</svelte:boundary>
