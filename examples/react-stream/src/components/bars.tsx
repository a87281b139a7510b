import {Fragment} from 'react'

export function Bars({data, unit}: {data: object; unit: string}) {
  const rows = Object.entries(data).map(([name, value]) => ({name, value: Number(value) || 0}))
  const max = Math.max(...rows.map(({value}) => value))

  return (
    <div className="bars">
      {rows.map(({name, value}) => (
        <Fragment key={name}>
          <span>{name}</span>
          <meter aria-label={name} value={value} max={max} />
          <span>{`${value} ${unit}`}</span>
        </Fragment>
      ))}
    </div>
  )
}
