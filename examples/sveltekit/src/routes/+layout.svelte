<script lang="ts">
  // For the typography of `rdx-prose` on every page. It comes first, so that the site's styles win.
  import 'rdx-components/style.css'
  import '../app.css'
  import {site} from '$lib/site'

  let {children} = $props()
</script>

<header>
  <a class="name" href="/"><img src="/favicon.svg" alt="" width="28" height="28">{site.name}</a>
  <nav>
    <a href="/">Posts</a>
    <a href="/about">About</a>
  </nav>
</header>

<main>{@render children()}</main>

<footer>Written in RDX, built with SvelteKit.</footer>

<style>
header,
nav,
.name {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 1.25rem;
}
header {
  padding-block: 1.5rem clamp(2rem, 7vw, 4rem);
}
.name {
  gap: 0.5rem;
  font: 700 1.25rem var(--serif);
}
nav a:hover {
  color: var(--rdx-accent);
}
footer {
  margin-top: 4rem;
  padding-block: 1.5rem 2.5rem;
  border-top: 1px solid var(--rdx-border);
  color: var(--rdx-muted);
  font-size: 0.85rem;
}
</style>
