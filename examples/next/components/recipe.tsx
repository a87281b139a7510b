'use client'

import {useState} from 'react'

interface Props {
  flour: number
  percent: Record<string, number>
  loaves: number
}

/** A client component. Its props arrive as the author typed them: numbers and an object. */
export function Recipe({flour, percent, loaves: initial}: Props) {
  const [loaves, setLoaves] = useState(initial)

  return (
    <section className="recipe" aria-label="Recipe">
      <header>
        <output>{loaves === 1 ? '1 loaf' : `${loaves} loaves`}</output>
        <button
          type="button"
          aria-label="One loaf fewer"
          disabled={loaves <= 1}
          onClick={() => setLoaves(loaves - 1)}
        >
          −
        </button>
        <button type="button" aria-label="One loaf more" onClick={() => setLoaves(loaves + 1)}>
          +
        </button>
      </header>
      <dl>
        {Object.entries({Flour: 100, ...percent}).map(([name, share]) => (
          <div key={name}>
            <dt>
              {name} <small>{share}%</small>
            </dt>
            <dd>{Math.round((flour * loaves * share) / 100)} g</dd>
          </div>
        ))}
      </dl>
    </section>
  )
}
