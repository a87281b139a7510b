import type {LayoutProps, RdxComponents} from 'next-rdx'

/** These apply to the guides alone, and win over those of rdx-components.tsx. */
export const components: RdxComponents = {
  table: (props) => (
    <div className="scroll">
      <table {...props} />
    </div>
  )
}

export default function Guide({toc, children}: LayoutProps) {
  const sections = toc.flatMap((entry) => (entry.depth === 1 ? entry.children : entry))

  return (
    <>
      <article>{children}</article>
      <nav className="contents" aria-label="On this page">
        <p>On this page</p>
        {sections.map(({id, text}) => (
          <a key={id} href={`#${id}`}>
            {text}
          </a>
        ))}
      </nav>
    </>
  )
}
