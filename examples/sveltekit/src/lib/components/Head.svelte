<script lang="ts">
  import {site} from '$lib/site'

  let {title, description}: {title?: string; description?: string} = $props()
</script>

<svelte:head>
  <title>{title ? `${title} · ${site.name}` : site.name}</title>
  <meta name="description" content={description}>
</svelte:head>
