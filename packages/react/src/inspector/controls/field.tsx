import { type KeyboardEvent, useLayoutEffect, useRef, useState } from "react"
import { parseNumber } from "../editing/parse.js"
import { failureOf } from "../values/text.js"
import { historyKeyOf } from "./history-keys.js"
import { useSampler } from "./sampling.js"

/** For every text input: what is typed here is data, not prose. */
export const VERBATIM = {
  autoComplete: "off",
  autoCapitalize: "off",
  autoCorrect: "off",
  spellCheck: false,
} as const

interface FieldProps {
  label: string
  prefix?: string | undefined
  placeholder?: string
  autoFocus?: boolean
  kind: "number" | "string"
  /** What an arrow key adds to a number. */
  step?: number
  /** The live value. */
  text: string
  /** Reads the number for an arrow key, since `text` is rounded and as old as the last look. */
  read?: () => unknown
  /** May throw, to refuse the text. */
  onCommit: (text: string) => void
  onCancel?: () => void
}

/** An input that follows a live value until the user touches it. */
export function Field(props: FieldProps) {
  const { label, prefix, placeholder, autoFocus, kind, step = 1, text, read, onCommit } = props
  const { refresh } = useSampler()
  const input = useRef<HTMLInputElement>(null)
  const [draft, setDraft] = useState<{ text: string; typed: boolean; error?: string }>()

  // While a focused field is live its text stays selected, so that typing replaces all of it.
  useLayoutEffect(() => {
    if (!draft && input.current?.matches(":focus")) input.current.select()
  }, [draft, text])

  function hold(): void {
    setDraft((held) => held ?? { text, typed: false })
  }

  function commit(next: () => string): void {
    const error = failureOf(() => onCommit(next()))
    setDraft(error === undefined ? undefined : { text, typed: false, ...draft, error })
    refresh()
  }

  function finish(): void {
    // Text that was only looked at is rounded and stale: writing it back would change the value.
    if (draft?.typed) commit(() => draft.text)
    else setDraft(undefined)
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event
    if (key === "Escape") event.stopPropagation()
    if (event.nativeEvent.isComposing) return
    if (key === "Enter") finish()
    else if (key === "Escape") {
      setDraft(undefined)
      props.onCancel?.()
    } else if (historyKeyOf(event)) {
      // Typing has an undo of its own. Otherwise the panel undoes, and the field must follow.
      if (draft?.typed) event.stopPropagation()
      else setDraft(undefined)
    } else if (kind === "number" && (key === "ArrowUp" || key === "ArrowDown")) {
      event.preventDefault()
      const by = (key === "ArrowUp" ? step : -step) * (event.shiftKey ? 10 : event.altKey ? 0.1 : 1)
      commit(() => nudge(draft?.typed ? parseNumber(draft.text) : Number(read?.()), by))
    } else hold()
  }

  return (
    <>
      <label className="field">
        {prefix && <span aria-hidden>{prefix}</span>}
        <input
          ref={input}
          className={kind}
          aria-label={label}
          aria-invalid={draft?.error !== undefined}
          title={text ? `${label}: ${text}` : label}
          placeholder={placeholder}
          autoFocus={autoFocus}
          {...VERBATIM}
          value={draft?.text ?? text}
          onChange={(event) => setDraft({ text: event.target.value, typed: true })}
          onMouseDown={hold}
          onKeyDown={onKeyDown}
          onBlur={finish}
        />
      </label>
      {draft?.error !== undefined && <p role="alert">{draft.error}</p>}
    </>
  )
}

/** Adds without the noise of binary fractions, so that 0.2 and 0.1 make 0.3. */
function nudge(value: number, by: number): string {
  return (value + by).toFixed(10)
}
