import type {Metadata} from 'next'
import Link from 'next/link'
import type {ReactNode} from 'react'
import {NavLink} from '../components/nav-link'
import {listPages} from '../lib/pages'
import {site} from '../lib/site'
import './style.css'
import './components.css'

export const metadata: Metadata = {
  title: {default: site.name, template: `%s · ${site.name}`},
  description: site.description
}

export default async function Layout({children}: {children: ReactNode}) {
  const pages = await listPages()

  return (
    <html lang="en">
      <body>
        <header className="masthead">
          <Link href="/">{site.name}</Link>
          <span>{site.description}</span>
        </header>
        <nav className="pages" aria-label="Pages">
          <NavLink href="/">Start</NavLink>
          {pages.map(({slug, title}) => (
            <NavLink key={slug} href={`/${slug}`}>
              {title}
            </NavLink>
          ))}
        </nav>
        <main>{children}</main>
      </body>
    </html>
  )
}
