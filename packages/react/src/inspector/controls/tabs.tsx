import type { KeyboardEvent, ReactNode } from "react"

interface TabsProps {
  names: readonly string[]
  current: string
  onChange: (name: string) => void
  /** How many errors a tab has to show. */
  errors: Record<string, number | undefined>
  /** Goes beside the tabs. */
  tools: ReactNode
  children: ReactNode
}

export function Tabs({ names, current, onChange, errors, tools, children }: TabsProps) {
  function move(event: KeyboardEvent<HTMLElement>): void {
    const at = names.indexOf(current)
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key]
    if (to === undefined) return
    event.preventDefault()
    const index = (to + names.length) % names.length
    onChange(names[index]!)
    event.currentTarget.querySelectorAll("button")[index]!.focus()
  }

  return (
    <>
      <div className="tabs">
        <div role="tablist" onKeyDown={move}>
          {names.map((name) => (
            <button
              key={name}
              type="button"
              role="tab"
              aria-selected={name === current}
              aria-controls="page"
              tabIndex={name === current ? 0 : -1}
              data-entry={name === current || undefined}
              onClick={() => onChange(name)}
            >
              {name}
              {!!errors[name] && (
                <span className="badge bad" role="status" aria-label={`${errors[name]} failed`}>
                  {errors[name]}
                </span>
              )}
            </button>
          ))}
        </div>
        {tools}
      </div>
      <div id="page" role="tabpanel" aria-label={current} tabIndex={-1}>
        {children}
      </div>
    </>
  )
}
