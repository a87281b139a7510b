import type {VFile} from 'vfile'

/** Sorts as the page's `lang` does. Without one it is English, so that every machine agrees. */
export function collatorFor(file: VFile): Intl.Collator {
  try {
    return new Intl.Collator([String(file.data.matter?.lang ?? 'en'), 'en'], {numeric: true})
  } catch {
    // `lang` is no language tag.
    return new Intl.Collator('en', {numeric: true})
  }
}
