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
  const {default: Content, toc} = await loadPage((await params).slug)
  const sections = toc.flatMap((entry) => (entry.depth === 1 ? entry.children : entry))

  return (
    <>
      <article>
        <Content />
      </article>
      <nav className="contents" aria-label="On this page">
        <p>On this page</p>
        {sections.map(({id, text}) => (
          <a key={id} href={`#${id}`}>
            {text}
          </a>
        ))}
      </nav>
    </>
  )
}
