import type {CompletionItem} from 'vscode-languageserver'
import {mentionAt} from '../../cursor/mention.js'
import {tagAt} from '../../cursor/tag.js'
import type {Page} from '../../page/page.js'
import type {Context} from '../context.js'
import {completeAnchor} from './anchor.js'
import {completeAttribute} from './attribute.js'
import {completeComponent} from './component.js'
import {completeMention} from './mention.js'
import {type Offer, toItem} from './offer.js'

/** Not a space, which would open a list after every word. */
export const triggerCharacters = ['<', '/', '=', '"', "'", '$', '.', '@', '#']

export async function complete(
  page: Page,
  offset: number,
  context: Context
): Promise<CompletionItem[]> {
  const offers = await findOffers(page, offset, context)
  return offers.map((offer, index) => toItem(offer, index, page.text, context.settings))
}

function findOffers(page: Page, offset: number, context: Context): Promise<Offer[]> {
  const mention = mentionAt(page, offset)
  if (mention && offset >= mention.start) return completeMention(page, mention, offset)

  const tag = tagAt(page, offset)
  if (!tag) return completeAnchor(page, offset, context)
  return offset <= tag.name.end
    ? completeComponent(page, tag, offset)
    : completeAttribute(page, tag, offset)
}
