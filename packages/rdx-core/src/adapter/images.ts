import type {Root} from 'hast'
import {visit} from 'unist-util-visit'
import type {Kind, Wanted} from './project-file.js'

/** An image with a relative path, which is a file for the bundler. */
export interface Image extends Wanted {
  /** As its element has it. */
  src: string
}

/** What every host can import. */
const kind: Kind = {
  noun: 'image',
  ruleId: 'invalid-image',
  extensions: ['.avif', '.gif', '.jpeg', '.jpg', '.png', '.svg', '.webp']
}

/** No scheme, and not from the root of the site. */
const relativeUrl = /^(?![a-z][a-z\d+.-]*:|[/\\?#]|$)/i

export function findImages(tree: Root): Image[] {
  const images: Image[] = []
  visit(tree, 'element', ({tagName, properties: {src}, position: place}) => {
    if (tagName === 'img' && typeof src === 'string' && relativeUrl.test(src)) {
      images.push({src, name: toFileName(src), kind, place})
    }
  })
  return images
}

function toFileName(url: string): string {
  const path = url.replace(/[?#].*/s, '')
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}
