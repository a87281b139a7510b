import {startServer} from '../support/server.js'

/** What Svelte, Vite or a browser would act on, if it were anywhere but in a string. */
export const awkwardText =
  '</script><style>a{}</style> {1 + 1} {#if a} {@html b} `${c}` \\ import.meta.env.MODE process.env.NODE_ENV import.meta.glob("./*") __VITE_ASSET__a__ <!-- */ //# sourceMappingURL=a'

/** SvelteKit adds its announcer once it has mounted. */
export function hydrated(page) {
  return page.waitForSelector('#svelte-announcer', {state: 'attached', timeout: 120_000})
}

export function startVite(cwd: string) {
  const command = (port) => ['vite', 'dev', '--host', '127.0.0.1', '--port', port, '--strictPort']
  return startServer(command, {cwd})
}
