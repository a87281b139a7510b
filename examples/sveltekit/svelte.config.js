import adapter from '@sveltejs/adapter-static'

/** @type {import('@sveltejs/kit').Config} */
export default {
  // With this, `+page.rdx` is a route.
  extensions: ['.svelte', '.rdx'],
  kit: {adapter: adapter()}
}
