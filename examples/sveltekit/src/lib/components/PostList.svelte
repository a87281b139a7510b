<script lang="ts">
  import {formatDate, posts} from '$lib/posts'
</script>

<ul class="posts">
  {#each posts as { slug, title, description, date } (slug)}
    <li>
      <a href="/posts/{slug}">
        <time datetime={date}>{formatDate(date)}</time>
        <strong>{title}</strong>
        <span>{description}</span>
      </a>
    </li>
  {/each}
</ul>

<style>
ul {
  padding: 0;
  list-style: none;
}
li {
  margin: 0;
  border-top: 1px solid var(--rdx-border);
}
a {
  display: grid;
  padding: 1.1rem 0;
  color: inherit;
  text-decoration: none;
}
strong {
  font: 700 1.35rem / 1.4 var(--serif);
}
a:hover strong {
  color: var(--rdx-accent);
}
time {
  font-size: 0.8rem;
}
time,
span {
  color: var(--rdx-muted);
}
</style>
