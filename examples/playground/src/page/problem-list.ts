import {type Problem, stateOf} from '../problem.js'
import {create, find, formatMessage} from './dom.js'
import type {PlacedProblem} from './input-pane.js'

/** The rest are counted, and marked in the text. */
const maxListed = 200

export function createProblemList(root: HTMLElement, reveal: (problem: Problem) => void) {
  const status = find('[role="status"]', root)
  return {show}

  function show(problems: PlacedProblem[]): void {
    const errors = problems.filter(({severity}) => severity === 'error').length
    const counts = [count(errors, 'error'), count(problems.length - errors, 'warning')]
    const cut = problems.length > maxListed ? `; the first ${maxListed} are listed` : ''
    const summary = (counts.filter(Boolean).join(', ') || 'No problems') + cut

    // A screen reader says it at each change.
    if (status.textContent !== summary) status.textContent = summary
    status.className = stateOf(problems)
    find('ol', root).replaceChildren(...problems.slice(0, maxListed).map(toItem))
  }

  function toItem(problem: PlacedProblem): HTMLElement {
    const {input, line, column, severity, message, ruleId} = problem
    const button = create(
      'button',
      '',
      create('span', `severity ${severity}`, severity),
      formatMessage(message),
      create('span', 'place', `${input}:${line}:${column}`, ruleId ? ` ${ruleId}` : '')
    )
    button.addEventListener('click', () => reveal(problem))
    return create('li', '', button)
  }
}

function count(number: number, noun: string): string {
  return number === 0 ? '' : `${number} ${noun}${number === 1 ? '' : 's'}`
}
