<script lang="ts">
  import type {HTMLAttributes} from 'svelte/elements'

  let {children, id, ...attributes}: HTMLAttributes<HTMLHeadingElement> = $props()
</script>

<h2 {id} {...attributes}>
  {@render children?.()}
  <a href="#{id}" aria-label="Link to this section">#</a>
</h2>

<style>
a {
  opacity: 0;
  text-decoration: none;
}
h2:hover a,
a:focus-visible {
  opacity: 1;
}
</style>
