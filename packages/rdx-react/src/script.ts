import {addCopyButton, startComponents} from 'rdx-components/internal'
import {createElement, type ReactNode, useEffect} from 'react'
import type {Props} from './render-view.js'

/**
 * Starts the script of the standard components, which alone owns their state: it sets only what the
 * tree never changes, and React sets only what changes in the tree.
 */
export function Script(): null {
  useEffect(startComponents, [])
  return null
}

export function CodeBlock(props: Props): ReactNode {
  return createElement('pre', {...props, ref: withCopyButton})
}

function withCopyButton(pre: HTMLElement | null): void {
  if (pre) addCopyButton(pre)
}
