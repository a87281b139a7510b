const asset = /^(.*\.(?:avif|gif|ico|jpe?g|png|svg|webp|mp[34]|ogg|wav|webm|pdf))(?:\?url)?$/i

/** The path of the image or other file that an import names, if it names one. */
export function assetPath(specifier: string): string | undefined {
  return asset.exec(specifier)?.[1]
}

/** What a page is called once it is converted. */
export function rdxPath(path: string): string {
  return `${path.replace(/\.mdx?$/i, '')}.rdx`
}
