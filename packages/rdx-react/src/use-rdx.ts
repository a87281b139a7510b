import type {View, Viewer} from 'rdx-core/view'
import {
  createElement,
  type ReactNode,
  Suspense,
  use,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState
} from 'react'
import {Guard, Script} from './client.js'
import type {Table} from './components.js'
import {type Choices, createElements, providedNames} from './create.js'
import {Streaming} from './guard.js'
import type {RdxProps} from './props.js'
import {createRenderer} from './render-view.js'

type Result = ReturnType<Viewer>

interface ContentProps extends Choices, Pick<RdxProps, 'onParsed'> {
  first: Result
  result: Result
  streaming: boolean
}

/** The body of `<Rdx>` wherever there are hooks. */
export function useRdx(props: RdxProps, createViewer: () => Viewer): ReactNode {
  const {components, errorComponent, catchErrors = true, fallback, onParsed, ...rest} = props
  const table = useSameTable(components ?? {})
  const [viewer] = useState(createViewer)
  const result = viewer(rest, providedNames(table))
  // Only the first result suspends. The boundary is our own, so that the viewer outlives the wait.
  const [first] = useState(result)

  const content = createElement(Content, {
    first,
    result,
    components: table,
    errorComponent,
    catchErrors,
    onParsed,
    streaming: Boolean(rest.streaming)
  })
  return first instanceof Promise ? createElement(Suspense, {fallback}, content) : content
}

function Content(props: ContentProps): ReactNode {
  const {first, result, components, errorComponent, catchErrors, onParsed, streaming} = props
  const {content, parsed} = useLatestView(first instanceof Promise ? use(first) : first, result)
  const render = useMemo(
    () => createRenderer(createElements({components, errorComponent, catchErrors}, Guard)),
    [components, errorComponent, catchErrors]
  )

  // A new `onParsed` is no news, and if it sets state, calling it again would never end.
  const told = useRef<View['parsed']>(undefined)
  useEffect(() => {
    if (!onParsed || told.current === parsed) return
    told.current = parsed
    onParsed(parsed)
  })

  return createElement(Streaming, {value: streaming}, render(content), createElement(Script))
}

/** While a later result is pending, the newest view that is ready stays on the page. */
function useLatestView(first: View, result: Result): View {
  const shown = useRef(first)
  const order = useRef({asked: 0, ready: 0})
  const [, setReady] = useState<View>()

  useLayoutEffect(() => {
    const turn = ++order.current.asked
    const accept = (ready: View) => {
      // Results may come out of order. In a stream, each is outdated by then, yet worth showing.
      if (turn < order.current.ready) return false
      order.current.ready = turn
      shown.current = ready
      return true
    }
    if (result instanceof Promise) result.then((ready) => accept(ready) && setReady(ready))
    else accept(result)
  }, [result])

  return result instanceof Promise ? shown.current : result
}

/** The last table, while a new one has the same entries, as `components={{Chart}}` does. */
function useSameTable(table: Table): Table {
  const last = useRef(table)
  const names = Object.keys(table)
  const isSame =
    names.length === Object.keys(last.current).length &&
    names.every((name) => name in last.current && table[name] === last.current[name])
  if (!isSame) last.current = table
  return last.current
}
