import {Rdx} from 'rdx-react'
import answer from './answer.rdx?raw'
import {Bars} from './components/bars'
import {Counter} from './components/counter'
import {schema} from './schema'
import {useReplay} from './use-replay'

/** The server renders this much, which ends inside a component, and the browser goes on. */
const head = answer.indexOf('holds the batter')

export function App() {
  const replay = useReplay(answer, head)

  return (
    <>
      <header>
        <p className="question">How do I make crêpes?</p>
        <button type="button" onClick={replay.toggle}>
          {replay.isDone ? 'Replay' : replay.isPlaying ? 'Pause' : 'Go on'}
        </button>
      </header>
      <main>
        <article className="rdx-prose" aria-busy={!replay.isDone}>
          <Rdx
            source={replay.text}
            streaming={!replay.isDone}
            schema={schema}
            components={{Bars, Counter}}
            variables={{user: {name: 'cook'}}}
          />
        </article>
        <aside aria-label="The text so far">
          <pre>{replay.text}</pre>
        </aside>
      </main>
    </>
  )
}
