<script lang="ts">
  import type {Snippet} from 'svelte'
  import Head from '$lib/components/Head.svelte'

  interface Props {
    metadata: {title?: string; description?: string}
    children: Snippet
  }

  let {metadata, children}: Props = $props()
</script>

<Head title={metadata.title} description={metadata.description} />

<article class="rdx-prose">{@render children()}</article>

<style>
article {
  max-width: 40rem;
}
</style>
