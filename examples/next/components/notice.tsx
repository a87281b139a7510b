import type {ReactNode} from 'react'

interface Props {
  type: 'tip' | 'warning'
  title: string
  children: ReactNode
}

export function Notice({type, title, children}: Props) {
  return (
    <div className={`notice ${type}`} role="note">
      <p className="notice-title">{title}</p>
      {children}
    </div>
  )
}
