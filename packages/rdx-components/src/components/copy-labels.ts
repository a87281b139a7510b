import type {Element} from 'hast'
import {copyWords} from '../copy-words.js'
import type {Use} from '../use.js'

/** Leaves on a `pre` the translations that the script needs for its copy button. */
export function copyLabels({element, translate}: Use): Element {
  for (const {word, key} of Object.values(copyWords)) {
    const translation = translate(word)
    if (translation !== word) element.properties[`dataRdx${key}`] = translation
  }
  return element
}
