import {Store, userCacheFolder} from './store.js'

const {crc32} = process.getBuiltinModule('node:zlib')

const maxBytes = 30_000_000

/**
 * What V8 compiled of the bundle for one command. It is code, so it is kept with the user, and never
 * in a project, whose files may come from anyone.
 */
export function codeCacheFor(version: string, command: string) {
  const folder = userCacheFolder('code')
  if (!folder) return undefined

  // V8 checks neither the text of the source nor the bytes that it is given, and crashes on bad ones.
  const store = new Store(folder)
  const name = version + crc32([command, process.version, process.arch].join()).toString(16)
  const checksum = (data: Uint8Array) => crc32(data, crc32(name))

  return {
    read(): Buffer | undefined {
      const entry = store.read(name)
      if (!entry || entry.length <= 4) return undefined
      const data = entry.subarray(0, -4)
      return entry.readUInt32BE(data.length) === checksum(data) ? data : undefined
    },
    write(data: Buffer): void {
      const sum = Buffer.alloc(4)
      sum.writeUInt32BE(checksum(data))
      store.write(name, Buffer.concat([data, sum]))
      store.prune(maxBytes)
    }
  }
}
