// Mermaid's modules come in small parts, but browsers load no module from disk. There, its one large
// classic script stands in for them.
{
  const base = document.currentScript.src

  globalThis.rdxLoadMermaid = async () => {
    if (location.protocol !== 'file:') return import(new URL('mermaid.esm.min.mjs', base).href)

    await new Promise((onload, onerror) => {
      const src = new URL('mermaid.min.js', base).href
      document.head.append(Object.assign(document.createElement('script'), {src, onload, onerror}))
    })
    return {default: globalThis.mermaid}
  }
}
