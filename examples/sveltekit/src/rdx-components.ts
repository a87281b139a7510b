import PostList from '$lib/components/PostList.svelte'
import Spring from '$lib/components/Spring.svelte'

/** What every document can use. */
export const components = {PostList, Spring}
