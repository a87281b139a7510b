/**
 * Keeps rdx-react's `'use client'` module a file that the others import. Left alone, the bundler
 * moves its code to a shared chunk, which has no directive.
 */
export function clientBoundary() {
  return {
    name: 'client-boundary',
    resolveId(specifier, importer = '') {
      const isBoundary = specifier === './client.js' && /rdx-react[/\\]dist[/\\]/.test(importer)
      return isBoundary ? {id: './rdx-react-client.js', external: 'absolute'} : undefined
    }
  }
}
