import { type KeyboardEvent, useState } from "react"
import { formatCount } from "../values/text.js"
import { VERBATIM } from "./field.js"
import { keepHistoryKeys } from "./history-keys.js"
import { IconButton } from "./icon.js"
import { useCommand, useSample } from "./sampling.js"

const MOST_CHOICES = 40

interface PickerProps {
  /** Of the form, and of its two inputs. */
  labels: { form: string; name: string; value: string }
  names: () => string[]
  /** Whether a name that is not among `names` may be typed. */
  takesAnyName?: boolean
  /** May throw, to refuse them. */
  onPick: (name: string, value: string) => void
  onClose: () => void
}

/** A form that asks for one of some names, and for an optional value. */
export function Picker({ labels, names, takesAnyName, onPick, onClose }: PickerProps) {
  const [run, error] = useCommand()
  const [typed, setTyped] = useState("")
  const [value, setValue] = useState("")
  const wanted = typed.trim()
  const matches = (useSample(names) ?? []).filter((name) =>
    name.toLowerCase().includes(wanted.toLowerCase()),
  )
  // Enter takes the typed name, or the one that it is the start of.
  const completed = matches.find((name) => !takesAnyName || name.startsWith(wanted))
  const chosen = matches.includes(wanted) ? wanted : wanted && (completed ?? wanted)
  const isNew = takesAnyName && wanted !== "" && !matches.includes(wanted)

  function pick(name: string): void {
    run(() => {
      onPick(name, value)
      onClose()
    })
  }

  function onInputKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    keepHistoryKeys(event)
    if (event.key !== "Enter" || event.nativeEvent.isComposing || !chosen) return
    // The focus goes to a button, which the rest of this key press would click.
    event.preventDefault()
    pick(chosen)
  }

  const input = (label: string) => ({
    ...VERBATIM,
    className: "search",
    "aria-label": label,
    placeholder: label,
    onKeyDown: onInputKeyDown,
  })

  return (
    <div
      className="picker"
      role="group"
      aria-label={labels.form}
      onKeyDown={(event) => {
        if (event.key !== "Escape") return
        event.stopPropagation()
        onClose()
      }}
    >
      <div className="bar">
        <input
          {...input(labels.name)}
          // A phone's keyboard would cover the choices.
          autoFocus={!globalThis.matchMedia?.("(pointer: coarse)").matches}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <input
          {...input(labels.value)}
          value={value}
          onChange={(event) => setValue(event.target.value)}
        />
        <IconButton icon="close" label="Cancel" onClick={onClose} />
        {error && <p role="alert">{error}</p>}
      </div>
      <div className="choices">
        {[...matches.slice(0, MOST_CHOICES), ...(isNew ? [wanted] : [])].map((name) => (
          <button
            key={name}
            type="button"
            className={name === chosen ? "choice chosen" : "choice"}
            onClick={() => pick(name)}
          >
            {name}
          </button>
        ))}
        {matches.length > MOST_CHOICES && (
          <span className="dim">and {formatCount(matches.length - MOST_CHOICES)} more</span>
        )}
        {matches.length === 0 && !takesAnyName && <span className="dim">None found.</span>}
      </div>
    </div>
  )
}
