// Browsers load no module from disk. There, an import of Mermaid gets its one large classic script.
if (location.protocol === 'file:') {
  const beside = (name) => new URL(name, document.currentScript.src).href
  const standIn = `
    const script = document.createElement('script')
    script.src = ${JSON.stringify(beside('mermaid.min.js'))}
    await new Promise((onload, onerror) => document.head.append(Object.assign(script, {onload, onerror})))
    export default globalThis.mermaid`

  const map = document.createElement('script')
  map.type = 'importmap'
  map.textContent = JSON.stringify({
    imports: {
      [beside('mermaid.esm.min.mjs')]: `data:text/javascript,${encodeURIComponent(standIn)}`
    }
  })
  document.head.append(map)
}
