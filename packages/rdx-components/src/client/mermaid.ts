import type {Mermaid} from 'mermaid'
import {create, freshId, setAttributes} from './dom.js'

const drawn = new WeakMap<Element, string>()
let loading: Promise<Mermaid> | undefined

/** Adds a drawing after the diagram's source, and draws again if that source changes. */
export async function drawMermaid(holder: HTMLElement): Promise<void> {
  const source = holder.querySelector('.rdx-diagram-source')?.textContent
  if (!source || drawn.get(holder) === source) return
  drawn.set(holder, source)

  const result = await draw(source, holder.dataset.rdxLabel ?? '').catch(fault)
  if (drawn.get(holder) !== source) return
  holder.querySelector(':scope > :is(.rdx-drawing, [data-rdx-error])')?.remove()
  holder.append(result)
  markDark()
}

/** A drawing is made once, for paper. On a dark page the stylesheet inverts it. */
export function followTheme(): void {
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', markDark)
  const observer = new MutationObserver(markDark)
  observer.observe(document.documentElement, {attributes: true})
  observer.observe(document.body, {attributes: true})
}

async function draw(source: string, label: string): Promise<Element> {
  loading ??= load()
  const {svg} = await (await loading).render(freshId('mermaid'), source)
  const drawing = create('span', {class: 'rdx-drawing', dir: 'ltr'})
  // At the strict level, Mermaid has cleaned this with DOMPurify.
  drawing.innerHTML = svg

  const image = drawing.querySelector('svg')
  if (image && !image.hasAttribute('aria-labelledby')) setAttributes(image, {'aria-label': label})
  return drawing
}

async function load(): Promise<Mermaid> {
  const {default: mermaid} = await import('mermaid')
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: 'strict',
    suppressErrorRendering: true,
    theme: 'neutral',
    fontFamily: 'system-ui, sans-serif',
    // A label may hold HTML, but none that fetches, submits or restyles.
    dompurifyConfig: {
      FORBID_TAGS: ['audio', 'form', 'image', 'img', 'input', 'source', 'style', 'video'],
      FORBID_ATTR: ['background', 'style']
    },
    // A diagram can set any option that is not listed here.
    secure: [...(mermaid.mermaidAPI.defaultConfig.secure ?? []), 'dompurifyConfig', 'themeCSS']
  })
  return mermaid
}

function fault(cause: unknown): Element {
  const element = create('span', {'data-rdx-error': 'invalid-diagram'})
  const detail = cause instanceof Error ? cause.message : String(cause)
  element.textContent = `Cannot draw the diagram: ${detail}`
  return element
}

function markDark(): void {
  for (const drawing of document.querySelectorAll('.rdx-mermaid > .rdx-drawing')) {
    // The stylesheet gives this colour in OKLCH, whose first number is the lightness.
    const lightness = Number(/[\d.]+/.exec(getComputedStyle(drawing).outlineColor))
    drawing.classList.toggle('rdx-dark', lightness > 0.6 && lightness <= 1)
  }
}
