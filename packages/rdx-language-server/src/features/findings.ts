import {redirectMessages} from 'rdx-transform/internal'
import type {VFileMessage} from 'vfile-message'
import {createLinkCheck} from '../links/check-links.js'
import type {Page} from '../page/page.js'
import {siteOf} from '../page/site.js'
import type {Snapshot} from '../page/snapshot.js'
import type {Context} from './context.js'

/**
 * The messages that `rdx check --links --images` has for a page.
 *
 * @param snapshot Gets the files and folders that they depend on.
 */
export async function findMessages(
  page: Page,
  {workspace, settings}: Context,
  snapshot?: Snapshot
): Promise<VFileMessage[]> {
  const {file, addresses} = await page.outcome
  snapshot?.join(page.snapshot)
  if (!addresses || !page.path || !settings.links) return file.messages

  const site = siteOf(page.project, settings.links)
  const checkLinks = createLinkCheck({
    site,
    kinds: {link: true, image: true},
    settings: {link: 'links.root', image: 'links.public'},
    async peek(path) {
      const other = await workspace.read(path, page.project)
      const outcome = await other?.outcome
      snapshot?.add([path])
      if (other) snapshot?.join(other.snapshot)
      return {messages: outcome?.file.messages ?? [], result: outcome?.addresses}
    }
  })

  // A file of their own, since the page's outcome outlasts changes to what it links to.
  const links = page.toFile()
  redirectMessages(links, file.data.rdxIncludes ?? [])
  await checkLinks(links, addresses)
  snapshot?.add(site.folders)
  return [...file.messages, ...links.messages]
}
