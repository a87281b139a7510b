export function hasClosingFence(type: 'yaml' | 'toml', source: string): boolean {
  const fence = type === 'yaml' ? /[\r\n]---[ \t]*(?:[\r\n]|$)/ : /[\r\n]\+\+\+[ \t]*(?:[\r\n]|$)/
  return fence.test(source)
}
