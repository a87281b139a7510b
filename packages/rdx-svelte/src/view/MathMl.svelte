<svelte:options namespace="mathml" />

<script lang="ts">
  import type {Snippet} from 'svelte'
  import type {Attributes} from './attributes.js'

  let {tag, attributes, children}: {tag: string; attributes: Attributes; children: Snippet} =
    $props()
</script>

<svelte:element this={tag} {...attributes}>{@render children()}</svelte:element>
