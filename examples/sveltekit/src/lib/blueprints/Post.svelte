<script lang="ts" module>
  import LinkedHeading from '$lib/components/LinkedHeading.svelte'

  /** In posts, these win over `rdx-components.ts`. */
  export const components = {h2: LinkedHeading}
</script>

<script lang="ts">
import type {TocEntry} from 'rdx-core'
import type {Snippet} from 'svelte'
import Head from '$lib/components/Head.svelte'
import {formatDate, type Metadata} from '$lib/posts'

let {metadata, toc, children}: {metadata: Metadata; toc: TocEntry[]; children: Snippet} = $props()
</script>

<Head title={metadata.title} description={metadata.description} />

<article>
  <header>
    <time datetime={metadata.date}>{formatDate(metadata.date)}</time>
    <h1>{metadata.title}</h1>
    <p>{metadata.description}</p>
  </header>
  <div class="rdx-prose">{@render children()}</div>
  <nav aria-label="In this post">
    <b>In this post</b>
    {#each toc as { id, text } (id)}
      <a href="#{id}">{text}</a>
    {/each}
  </nav>
</article>

<style>
article {
  display: grid;
  grid-template-columns: minmax(0, 40rem);
  justify-content: space-between;
}
header,
.rdx-prose {
  grid-column: 1;
}
h1 {
  margin: 0.3rem 0 0.6rem;
}
time {
  color: var(--rdx-accent);
  font-size: 0.85rem;
  font-weight: 600;
}
header p {
  margin: 0 0 1rem;
  color: var(--rdx-muted);
  font: 1.3rem / 1.45 var(--serif);
}
nav {
  display: none;
  position: sticky;
  top: 2rem;
  align-self: start;
  gap: 0.4rem;
  margin-top: 1.25rem;
  padding-left: 1rem;
  border-left: 1px solid var(--rdx-border);
  font-size: 0.85rem;
}
nav a:not(:hover) {
  color: var(--rdx-muted);
}
@media (min-width: 60rem) {
  article {
    grid-template-columns: 40rem 13rem;
  }
  nav {
    display: grid;
  }
}
</style>
