import {useEffect, useState} from 'react'

const piece = 6
const delay = 40

/** Gives a text a few characters at a time, as a language model would. */
export function useReplay(whole: string, start: number) {
  const [length, setLength] = useState(start)
  const [isPlaying, setPlaying] = useState(true)
  const isDone = length >= whole.length

  useEffect(() => {
    if (!isPlaying || isDone) return
    const timer = setInterval(() => setLength((length) => length + piece), delay)
    return () => clearInterval(timer)
  }, [isPlaying, isDone])

  function toggle(): void {
    if (isDone) setLength(0)
    setPlaying(isDone || !isPlaying)
  }

  return {text: whole.slice(0, length), isDone, isPlaying, toggle}
}
