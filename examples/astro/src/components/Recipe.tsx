import {useState} from 'react'
import type {PropsOf} from '../schema'
import './Recipe.css'

const gramsPerCup = 250

export default function Recipe({ratio, cups: initialCups, maxCups, bloom}: PropsOf<'Recipe'>) {
  const [cups, setCups] = useState(initialCups)
  const water = cups * gramsPerCup
  const coffee = Math.round(water / ratio)
  const amounts = {Coffee: coffee, Water: water, ...(bloom && {'First pour': coffee * 3})}

  return (
    <section className="recipe" aria-label="Recipe">
      <div className="recipe-cups">
        <button
          type="button"
          aria-label="Fewer cups"
          disabled={cups <= 1}
          onClick={() => setCups(cups - 1)}
        >
          −
        </button>
        <output>{cups === 1 ? '1 cup' : `${cups} cups`}</output>
        <button
          type="button"
          aria-label="More cups"
          disabled={cups >= maxCups}
          onClick={() => setCups(cups + 1)}
        >
          +
        </button>
      </div>
      <dl>
        {Object.entries(amounts).map(([name, grams]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{`${grams} g`}</dd>
          </div>
        ))}
      </dl>
    </section>
  )
}
