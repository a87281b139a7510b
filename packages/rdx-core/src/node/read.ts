import {createReadStream, readFileSync, statSync} from 'node:fs'
import {getSystemErrorMap} from 'node:util'
import {decode, encodingOf} from 'rdx-transform/internal'
import {resolveOptions} from 'remark-rdx/internal'
import {VFile} from 'vfile'
import type {Config} from '../config/config.js'
import {fault} from './fault.js'

export interface ReadOptions {
  /** The config's limits. Reading stops as soon as a file is past `size`. */
  limits?: Config['limits']
  /** Where the bytes come from, such as `process.stdin`. The path is then only a name. */
  stream?: AsyncIterable<Uint8Array> | undefined
}

/**
 * Reads a document in UTF-8, or in UTF-16 with a byte order mark.
 *
 * @throws A `VFileMessage`: `unreadable-file`, `invalid-encoding` or `limit-exceeded`.
 */
export async function readDocument(path: string, options: ReadOptions = {}): Promise<VFile> {
  const {size} = resolveOptions({limits: options.limits}).limits
  const advice = 'split it, or raise `limits.size`'
  return new VFile({path, value: await readText(path, {size, advice, stream: options.stream})})
}

/** The one place where files become text: documents, configs and schemas alike. */
export async function readText(
  path: string,
  {size, advice, stream}: {size: number; advice: string; stream?: ReadOptions['stream']}
): Promise<string> {
  const chunks: Uint8Array[] = []
  let length = 0
  // The limit is on the text in UTF-8: a byte order mark is free, and UTF-16 may be twice that.
  const tooLarge = () => {
    const isUtf8 = !chunks[0] || encodingOf(chunks[0]) === 'UTF-8'
    return (isUtf8 ? length - 3 : (length - 2) / 2) > size
  }

  try {
    for await (const chunk of stream ?? chunksOf(path, size)) {
      chunks.push(chunk)
      length += chunk.length
      if (tooLarge()) break
    }
  } catch (error) {
    throw fault(path, 'unreadable-file', `Cannot read the file: ${explain(error as Error)}`, {
      cause: error as Error
    })
  }

  if (tooLarge()) {
    const limit = size.toLocaleString('en-US')
    throw fault(
      path,
      'limit-exceeded',
      `The file is past the size limit of ${limit} bytes; ${advice}`
    )
  }
  const text = decode(Buffer.concat(chunks))
  if (typeof text === 'string') return text
  throw fault(path, 'invalid-encoding', text.reason, {place: text.place})
}

/** A stream can be left at the limit, but takes many times as long as one read of a page. */
function chunksOf(path: string, size: number): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
  const stats = statSync(path)
  return stats.isFile() && stats.size <= size ? [readFileSync(path)] : createReadStream(path)
}

function explain({code, errno = 0, message}: Error & {code?: string; errno?: number}): string {
  if (code === 'ENOENT') return 'it does not exist; check the path'
  if (code === 'EISDIR') return 'it is a folder; name a file in it'
  return getSystemErrorMap().get(errno)?.[1] ?? message
}
