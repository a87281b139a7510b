import {existsSync, readFileSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {unzipSync} from 'fflate'
import {expect, onTestFinished} from 'vitest'
import {root} from '../../scripts/workspace.js'
import {launchChromium} from './chromium.js'
import {folderWith} from './folder.js'
import {run, startServer} from './server.js'

/** VS Code for the browser, if it is installed. */
export const codeServer = (process.env.PATH ?? '')
  .split(delimiter)
  .map((folder) => join(folder, 'code-server'))
  .find((path) => existsSync(path))

/** Packs the extension into `path`, and gives the files in it. */
export async function packExtension(path: string) {
  const pack = [process.execPath, 'editors/vscode/scripts/pack.js', path]
  expect(await run(pack, {cwd: root})).toMatchObject({code: 0})
  return unzipSync(readFileSync(path))
}

/** Opens a folder, not yet trusted, in a new VS Code that has the extension and nothing else. */
export async function openWindow(vsix: string, folder: string) {
  const settings = {
    'chat.disableAIFeatures': true,
    'security.workspace.trust.startupPrompt': 'never',
    'workbench.secondarySideBar.defaultVisibility': 'hidden',
    'workbench.startupEditor': 'none'
  }
  const home = folderWith({'code-server/User/settings.json': JSON.stringify(settings)})
  // With no gallery, it asks nobody about extensions.
  const env = {HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home, EXTENSIONS_GALLERY: '{}'}
  const options = {cwd: home, env}
  const command = [codeServer, '--extensions-dir', join(home, 'extensions')]
  expect(await run([...command, '--install-extension', vsix], options)).toMatchObject({code: 0})

  const flags = ['--auth=none', '--disable-proxy', '--disable-telemetry', '--disable-update-check']
  const server = await startServer(
    (port) => [...command, `--bind-addr=127.0.0.1:${port}`, ...flags],
    options
  )
  onTestFinished(server.stop)
  const browser = await launchChromium()
  onTestFinished(() => browser.close())

  const page = await browser.newPage({viewport: {width: 1200, height: 800}})
  page.setDefaultTimeout(90_000)
  await page.route(
    ({hostname}) => hostname !== '127.0.0.1',
    (route) => route.abort()
  )
  await page.goto(`${server.url}/?folder=${folder}`)

  return {
    page,
    open: (name: string) => page.getByRole('treeitem', {name, exact: true}).dblclick(),
    async trust() {
      await page.locator('.statusbar').getByText('Restricted Mode').click()
      await page.getByRole('button', {name: 'Trust', exact: true}).click()
    }
  }
}
