<svelte:options namespace="svg" />

<script lang="ts">
  import type {Snippet} from 'svelte'
  import {type Attributes, restoreXlink} from './attributes.js'

  let {tag, attributes, children}: {tag: string; attributes: Attributes; children: Snippet} =
    $props()
</script>

<svelte:element this={tag} {...attributes} {@attach restoreXlink}>{@render children()}</svelte:element>
