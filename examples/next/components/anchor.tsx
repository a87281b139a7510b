import Link from 'next/link'
import type {ComponentProps} from 'react'

/** Links within the site go through the router. */
export function Anchor({href, ...props}: ComponentProps<'a'>) {
  return href?.startsWith('/') ? <Link href={href} {...props} /> : <a href={href} {...props} />
}
