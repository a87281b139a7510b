// A link's fragment is `v1.` and then base64url(zlib(JSON)). Links are stored data: a change to
// this format takes a new version, and the old one has to go on opening. See the README.

import {byInput, type Draft} from '../draft.js'

const prefix = 'v1.'

/** In bytes of JSON. A few kilobytes of a link could otherwise unpack to gigabytes. */
const maxSize = 1_000_000

/** Its message is for the reader. */
class LinkError extends Error {}

const damaged = 'This link is damaged or cut short. Check that all of it was copied.'

/** @throws {LinkError} If the link would be too large to open. */
export async function toFragment(draft: Draft): Promise<string> {
  const json = new Blob([JSON.stringify(draft)])
  if (json.size > maxSize) {
    throw new LinkError(
      'This document is over 1 MB, too large for a link. Shorten it, or copy its text elsewhere.'
    )
  }
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream('deflate'))
  ).arrayBuffer()
  return prefix + toBase64Url(new Uint8Array(packed))
}

/** @throws {LinkError} If the fragment is not a whole document, in a format that is known here. */
export async function fromFragment(fragment: string): Promise<Draft> {
  if (!fragment.startsWith(prefix)) {
    throw new LinkError(
      /^v\d+\./.test(fragment)
        ? 'This link is in a newer format. Open it in the playground that made it.'
        : damaged
    )
  }

  try {
    const fields = JSON.parse(await unpack(fromBase64Url(fragment.slice(prefix.length))))
    return byInput((input) => {
      if (typeof fields[input] !== 'string') throw new LinkError(damaged)
      return fields[input]
    })
  } catch (cause) {
    throw cause instanceof LinkError ? cause : new LinkError(damaged, {cause})
  }
}

async function unpack(packed: Uint8Array): Promise<string> {
  const reader = inSlices(packed).pipeThrough(new DecompressionStream('deflate')).getReader()
  const chunks = []
  let size = 0

  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length
    if (size > maxSize) {
      throw new LinkError('This link unpacks to over 1 MB, which is more than a link may carry.')
    }
    chunks.push(next.value)
  }
  return new Blob(chunks).text()
}

/** A browser unpacks all of a chunk before it hands on any of it, so each has to be small. */
function inSlices(bytes: Uint8Array): ReadableStream<BufferSource> {
  let start = 0
  return new ReadableStream({
    pull(controller) {
      if (start >= bytes.length) return controller.close()
      controller.enqueue(bytes.slice(start, start + 1024))
      start += 1024
    }
  })
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

function fromBase64Url(text: string): Uint8Array {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'))
  return Uint8Array.from(binary, (character) => character.charCodeAt(0))
}
