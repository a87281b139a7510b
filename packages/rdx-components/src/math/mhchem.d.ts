// KaTeX has no types for it. It exports nothing, and adds `\ce` and `\pu`.
declare module 'katex/contrib/mhchem' {}
