import type {RdxCitationKey} from 'remark-rdx'
import {asText} from './phrasing.js'

/** What citeproc-js takes for the words around a key. */
export interface Affixes {
  prefix?: string
  label?: string
  locator?: string
  suffix?: string
}

const labels = Object.entries({
  page: /^(?:pp?|pages?)$/,
  chapter: /^(?:chs?|chaps?|chapters?)$/,
  section: /^(?:§§?|secs?|sections?)$/,
  paragraph: /^(?:¶¶?|paras?|paragraphs?)$/,
  figure: /^(?:figs?|figures?)$/,
  volume: /^(?:vols?|volumes?)$/,
  line: /^(?:ll?|lines?)$/,
  note: /^(?:nn?|notes?)$/
})

const number = String.raw`(?:\d[\da-z]*(?:[.:]\d+)*|[ivxlc]+)\b`
const locator = new RegExp(
  String.raw`^(?:([a-z]+\b|[§¶]+)\.?\s*)?(${number}(?:\s*(?:--?|–|,|&)\s*${number})*)(.*)$`,
  'is'
)

/**
 * Reads `p. 4` as a page, for the style to word. Anything else follows the citation as it was typed,
 * and so does a locator that the style would drop.
 */
export function affixes(key: RdxCitationKey, styleHasLocators: boolean): Affixes {
  const prefix = key.prefix ? {prefix: `${asText(key.prefix)} `} : {}
  if (!key.locator) return prefix

  const text = asText(key.locator)
  const [, word = /^\d/.test(text) ? 'p' : '', value, suffix = ''] = locator.exec(text) ?? []
  const label = labels.find(([, pattern]) => pattern.test(word.toLowerCase()))?.[0]
  return styleHasLocators && label && value && (!suffix || suffix.startsWith(','))
    ? {...prefix, label, locator: value.replaceAll('--', '-'), suffix}
    : {...prefix, suffix: `, ${text}`}
}
