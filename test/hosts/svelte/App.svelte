<script>
  import {Rdx} from 'rdx-svelte'
  import {onMount} from 'svelte'
  import Counter from './Counter.svelte'
  import Picky from './Picky.svelte'

  let {initial} = $props()

  // svelte-ignore state_referenced_locally
  const options = $state(initial)
  let parsed = $state.raw()

  // The test drives the page through this.
  onMount(() => {
    window.app = {options, parsed: () => parsed}
  })
</script>

<main class="rdx-prose">
  <Rdx components={{Counter, Picky}} onParsed={(value) => (parsed = value)} {...options}>
    {#snippet em({children})}<i>{@render children()}</i>{/snippet}
    {#snippet fallback()}Waiting{/snippet}
  </Rdx>
</main>
