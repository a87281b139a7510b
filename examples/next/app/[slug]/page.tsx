import type {Metadata} from 'next'
import {listPages, loadPage} from '../../lib/pages'

interface Props {
  params: Promise<{slug: string}>
}

export const dynamicParams = false

export async function generateStaticParams() {
  return (await listPages()).map(({slug}) => ({slug}))
}

export async function generateMetadata({params}: Props): Promise<Metadata> {
  return (await loadPage((await params).slug)).generateMetadata()
}

export default async function Page({params}: Props) {
  const {default: Content} = await loadPage((await params).slug)
  return <Content />
}
