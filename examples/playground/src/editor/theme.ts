import {EditorView} from '@codemirror/view'

/** In the colours of styles/theme.css, which follow the system's light or dark. */
export const theme = EditorView.theme({
  '&': {height: '100%', fontSize: 'var(--code-size)'},
  '&.cm-focused': {outline: 'none'},
  '.cm-scroller': {fontFamily: 'var(--mono)', lineHeight: '1.65'},
  '.cm-content': {padding: '0.75rem 0', caretColor: 'var(--text)'},
  '.cm-line': {padding: '0 1rem 0 0.5rem'},
  '.cm-gutters': {border: 'none', background: 'none', color: 'var(--muted)'},
  '.cm-lineNumbers .cm-gutterElement': {minWidth: '2.75em', paddingRight: '0.5em'},
  '.cm-activeLineGutter': {background: 'none'},
  '&.cm-focused .cm-activeLineGutter': {color: 'var(--accent)', fontWeight: 'bold'},
  '.cm-foldPlaceholder': {border: 'none', background: 'var(--line)', color: 'inherit'},
  '.cm-tooltip': {
    maxWidth: 'min(32rem, 90vw)',
    border: '1px solid color-mix(in srgb, var(--muted) 50%, var(--page))',
    borderRadius: '0.5rem',
    background: 'var(--page)',
    boxShadow: '0 4px 16px #0003',
    fontFamily: 'var(--sans)'
  },
  '.cm-diagnostic': {padding: '0.5rem 0.75rem', border: 'none', lineHeight: '1.45'},
  '.cm-lintPoint:after': {
    borderBottomColor: 'var(--mark)',
    borderWidth: '0 4px 6px',
    left: '-4px',
    bottom: '-4px'
  },
  '.cm-lintRange': {
    paddingBottom: '0',
    backgroundImage: 'none',
    backgroundColor: 'color-mix(in srgb, var(--mark) 8%, transparent)',
    textDecoration: 'underline wavy var(--mark) 1px',
    textDecorationSkipInk: 'none',
    textUnderlineOffset: '3px'
  },
  '.cm-lintRange-error, .cm-lintPoint-error': {'--mark': 'var(--error)'},
  '.cm-lintRange-warning, .cm-lintPoint-warning': {'--mark': 'var(--warning)'}
})
