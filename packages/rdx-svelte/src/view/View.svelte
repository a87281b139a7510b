<script lang="ts">
  import {toString as hastToString} from 'hast-util-to-string'
  import {
    componentFault,
    faultElement,
    isCodeBlock,
    keysOf,
    type ViewElement,
    type ViewNode
  } from 'rdx-core/view'
  import {attributesOf} from './attributes.js'
  import type {ViewProps} from './catching-view.js'
  import Guard from './Guard.svelte'
  import MathMl from './MathMl.svelte'
  import {asHast} from './node-context.js'
  import {findOverride, withMappedTag} from './overrides.js'
  import {reasonOf} from './reason.js'
  import Svg from './Svg.svelte'
  import {type Space, spaceInside, spaceOf} from './space.js'
  import {isEmpty, isRawText, isTagName} from './tags.js'

  let {
    tree,
    components,
    snippets,
    error,
    errorComponent: ErrorComponent,
    catchErrors = true,
    streaming,
    onCodeBlock
  }: ViewProps = $props()

  const tables = $derived({components, snippets})
  const textOf = (node: ViewElement) => hastToString(asHast(node))

  function failureOf({tagName, data}: ViewElement, thrown: unknown): ViewElement {
    // A `span` is valid in more places than the element that it stands for.
    return faultElement(componentFault(tagName, data?.rdx?.inline ?? true, reasonOf(thrown)))
  }
</script>

<!-- One flat chain of branches, since each block adds comments to the server's HTML. -->
{#snippet all(nodes: ViewNode[], around: Space)}
  {@const keys = keysOf(nodes)}
  {#each nodes as written, index (keys[index])}
    {@const node = withMappedTag(written, around, tables)}
    {#if node.type === 'text'}
      {node.value}
    {:else if node.data?.rdxFault}
      {@render fault(node)}
    {:else if node === written && findOverride(node, around, tables)}
      {@render overridden(node, around)}
    {:else if spaceOf(node, around) !== 'html' || !isTagName(node.tagName)}
      {@render foreign(node, spaceOf(node, around))}
    {:else if isEmpty(node.tagName)}
      <svelte:element this={node.tagName} {...attributesOf(node, 'html')} />
    {:else if isRawText(node.tagName)}
      <svelte:element this={node.tagName} {...attributesOf(node, 'html')}>{textOf(node)}</svelte:element>
    {:else}
      <svelte:element
        this={node.tagName}
        {...attributesOf(node, 'html')}
        {@attach isCodeBlock(node) && onCodeBlock}
      >
        {@render all(node.children, 'html')}
      </svelte:element>
    {/if}
  {/each}
{/snippet}

{#snippet foreign(node: ViewElement, space: Space)}
  {#snippet children()}
    {@render all(node.children, spaceInside(node, space))}
  {/snippet}
  {#if !isTagName(node.tagName)}
    {@render children()}
  {:else if space === 'svg'}
    <Svg tag={node.tagName} attributes={attributesOf(node, space)} {children} />
  {:else}
    <MathMl tag={node.tagName} attributes={attributesOf(node, space)} {children} />
  {/if}
{/snippet}

{#snippet overridden(node: ViewElement, around: Space)}
  {@const space = spaceOf(node, around)}
  {@const override = findOverride(node, around, tables)}
  {@const snippet = override?.snippet}
  {@const Component = override?.component}
  {#snippet content()}
    {@render all(node.children, spaceInside(node, space))}
  {/snippet}
  {#snippet failed(thrown: unknown)}
    {#if !streaming}{@render fault(failureOf(node, thrown))}{/if}{@render content()}
  {/snippet}
  {@const props = {
    ...(node.data?.rdx?.props ?? attributesOf(node, space)),
    ...(node.children.length > 0 && {children: content})
  }}
  <Guard {node} override={snippet ?? Component} failed={catchErrors ? failed : undefined}>
    {#if snippet}
      {@render snippet(props, asHast(node))}
    {:else}
      <Component {...props} />
    {/if}
  </Guard>
{/snippet}

{#snippet fault(node: ViewElement)}
  {@const props = node.data?.rdxFault}
  {#snippet plain()}
    <svelte:element this={node.tagName} {...attributesOf(node, 'html')}>{textOf(node)}</svelte:element>
  {/snippet}
  <Guard {node} override={error ?? ErrorComponent} failed={catchErrors ? plain : undefined}>
    {#if props && error}
      {@render error(props)}
    {:else if props && ErrorComponent}
      <ErrorComponent {...props} />
    {:else}
      {@render plain()}
    {/if}
  </Guard>
{/snippet}

{@render all(tree.children, 'html')}
