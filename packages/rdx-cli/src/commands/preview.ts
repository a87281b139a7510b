import {defineCommand, UsageError} from '../command.js'
import {write} from '../output/write.js'
import {LiveSite} from '../preview/live-site.js'
import {serve} from '../preview/serve.js'
import {readSiteCall, siteFlags} from '../site/call.js'

export default defineCommand({
  usage: 'DIR',
  description: `Serve the site that \`rdx build\` would make, to this machine only, until Ctrl+C.

Pages reload when a file changes, and show their errors. No file is written.`,
  flags: {
    port: {short: 'p', value: 'N', description: 'Use this port, not 4400 or the next free one'},
    ...siteFlags
  },
  examples: {
    'rdx preview docs': 'Serve a folder',
    'rdx preview docs --port 8080': 'Serve it on a port of your choice'
  },

  async run(paths, flags) {
    const site = new LiveSite(readSiteCall(paths, flags))
    const server = await serve(site, readPort(flags.port))
    try {
      await site.start()
      const stopped = new Promise((resolve) => {
        process.once('SIGINT', resolve).once('SIGTERM', resolve)
      })
      await write(process.stdout, `The preview is at ${server.url} (Ctrl+C stops it)\n`)
      await stopped
    } finally {
      server.close()
      await site.close()
    }
  }
})

function readPort(value: string | undefined): number | undefined {
  if (value === undefined) return undefined
  if (/^\d+$/.test(value) && Number(value) <= 65_535) return Number(value)
  throw new UsageError(`Unexpected \`${value}\` for \`--port\`, expected a number up to 65535`)
}
