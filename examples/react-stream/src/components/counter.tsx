import {useState} from 'react'

export function Counter({label, start}: {label: string; start: number}) {
  const [count, setCount] = useState(start)

  return (
    <button type="button" className="counter" onClick={() => setCount(count + 1)}>
      {label}: <strong>{count}</strong>
    </button>
  )
}
