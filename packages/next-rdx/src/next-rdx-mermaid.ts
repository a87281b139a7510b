// The loader writes the script that offers Mermaid in place of this file. It needs a file of its
// own, since Turbopack takes one file with two queries for one client component.
export {}
