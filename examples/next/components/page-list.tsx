import Link from 'next/link'
import {listPages} from '../lib/pages'

/** A server component: it reads the disk, and sends no script to the browser. */
export async function PageList() {
  const pages = await listPages()

  return (
    <ol className="cards">
      {pages.map(({slug, title, description}) => (
        <li key={slug}>
          <Link href={`/${slug}`}>
            <strong>{title}</strong>
            <span>{description}</span>
          </Link>
        </li>
      ))}
    </ol>
  )
}
