<script lang="ts">
  import type {Element, RootContent} from 'hast'
  import {attributesOf} from './attributes.js'
  import {keysOf} from './keys.js'
  import MathMl from './MathMl.svelte'
  import {own} from './overrides.js'
  import Svg from './Svg.svelte'
  import {type Space, spaceInside, spaceOf} from './space.js'
  import type {ViewProps} from './view.js'

  let {tree, components, snippets}: ViewProps = $props()
</script>

{#snippet all(nodes: RootContent[], around: Space)}
  {@const keys = keysOf(nodes)}
  {#each nodes as node, index (keys[index])}
    {#if node.type === 'text'}
      {node.value}
    {:else if node.type === 'element'}
      {@render one(node, spaceOf(node, around))}
    {/if}
  {/each}
{/snippet}

{#snippet one(node: Element, space: Space)}
  {@const tag = node.tagName}
  {@const attributes = attributesOf(node, space)}
  {@const Component = own(components, tag)}
  {@const snippet = own(snippets, tag)}
  {#snippet children()}
    {@render all(node.children, spaceInside(node, space))}
  {/snippet}
  {#if snippet}
    {@render snippet({...(node.data?.rdx?.props ?? attributes), children})}
  {:else if Component}
    <Component {...node.data?.rdx?.props ?? attributes} {children} />
  {:else if space === 'svg'}
    <Svg {tag} {attributes} {children} />
  {:else if space === 'mathml'}
    <MathMl {tag} {attributes} {children} />
  {:else if node.children.length === 0}
    <svelte:element this={tag} {...attributes} />
  {:else}
    <svelte:element this={tag} {...attributes}>{@render children()}</svelte:element>
  {/if}
{/snippet}

{@render all(tree.children, 'html')}
