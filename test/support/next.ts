import {run, startServer} from './server.js'

export const bundlers = ['turbopack', 'webpack'] as const

export function nextBuild(cwd: string, bundler: string) {
  return run(['next', 'build', `--${bundler}`], {cwd})
}

/** Runs `next start`, or `next dev` and its flags, on a free loopback port. */
export function nextServer(cwd: string, ...command: string[]) {
  return startServer((port) => ['next', ...command, '--hostname', '127.0.0.1', '--port', port], {
    cwd
  })
}

/** The least that is a Next app with next-rdx. */
export const bareApp = {
  'next.config.mjs': "import {withRdx} from 'next-rdx'\nexport default withRdx()",
  'app/layout.jsx': `export const metadata = {description: 'From the layout', icons: 'data:,'}
    export default function Layout({children}) {
      return <html lang="en"><body><main>{children}</main></body></html>
    }`
}
