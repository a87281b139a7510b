<script lang="ts">
  import {createViewer} from 'rdx-core/view/text'
  import type {RdxProps} from './props.js'
  import Rdx from './Rdx.svelte'

  let props: RdxProps = $props()
  const viewer = createViewer()
</script>

<Rdx {...props} {viewer} />
