import {error} from '@sveltejs/kit'
import type {PageLoad} from './$types'

// Each post is a chunk of its own, loaded when it is asked for.
const posts = import.meta.glob<typeof import('*.rdx')>('../../../posts/*.rdx')

export const load: PageLoad = async ({params}) => {
  const post = posts[`../../../posts/${params.slug}.rdx`] ?? error(404, 'There is no such post')
  return {Post: (await post()).default}
}
