import {getCollection} from 'astro:content'

export async function getGuides() {
  const guides = await getCollection('guides')
  return guides
    .sort((a, b) => a.data.order - b.data.order)
    .map(({id, data}) => ({...data, href: `/guides/${id}/`}))
}
