<script>
  let {depth} = $props()

  function check(value) {
    if (value < 0) throw new RangeError('The depth is negative')
    return value
  }
</script>

<output>{check(depth)}</output>
