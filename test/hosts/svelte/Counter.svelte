<script>
  let {start = 0, children} = $props()
  let clicks = $state(0)
</script>

<button type="button" onclick={() => clicks++}>Count {start + clicks}</button>
{@render children?.()}
