export interface Provider {
  /** Who learns of the reader once the embed loads. */
  host: string
  /** What the link says when the embed has no title, in English. */
  word: string
  id: RegExp
  /** Says, in a message, what `id` matches. */
  expected: string
  page(id: string): string
  frame(id: string): string
}

/** The renderer and the script both build URLs from here, so a page never names one itself. */
export const providers = {
  YouTube: {
    host: 'youtube.com',
    word: 'Play the video',
    id: /^[\w-]{11}$/,
    expected: 'the 11 characters after `v=` in the video’s address',
    page: (id) => `https://www.youtube.com/watch?v=${id}`,
    frame: (id) => `https://www.youtube-nocookie.com/embed/${id}?autoplay=1`
  },
  CodeSandbox: {
    host: 'codesandbox.io',
    word: 'Open the sandbox',
    id: /^[a-z\d][\w-]{0,127}$/i,
    expected: 'the letters, digits and hyphens that end the sandbox’s address',
    page: (id) => `https://codesandbox.io/s/${id}`,
    frame: (id) => `https://codesandbox.io/embed/${id}`
  },
  Tweet: {
    host: 'x.com',
    word: 'Show the post',
    id: /^\d{1,20}$/,
    expected: 'the digits that end the post’s address, in quotes',
    page: (id) => `https://x.com/i/status/${id}`,
    frame: (id) => `https://platform.twitter.com/embed/Tweet.html?id=${id}&dnt=true`
  }
} satisfies Record<string, Provider>
