import { type KeyboardEvent, useLayoutEffect, useRef, useState } from "react"
import { parseNumber } from "../editing/parse.js"
import { failureOf } from "../values/text.js"
import { historyKeyOf } from "./history-keys.js"
import { factorOf, useNumberDrag } from "./number-drag.js"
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
  /** Whether a drag gives fractions even if it starts from a whole number. */
  isContinuous?: boolean
  /** The live value. */
  text: string
  /** Reads the number for an arrow key or a drag, since `text` is rounded and as old as the last look. */
  read?: () => unknown
  /** May throw, to refuse the text. A drag or a held key is a gesture, which commits many times. */
  onCommit: (text: string, isGesture: boolean) => void
  onCancel?: () => void
}

/** An input that follows a live value until the user touches it. */
export function Field(props: FieldProps) {
  const { label, prefix, placeholder, autoFocus, kind, step = 1, text, read, onCommit } = props
  const { refresh } = useSampler()
  const input = useRef<HTMLInputElement>(null)
  const [draft, setDraft] = useState<{ text: string; typed: boolean; error?: string }>()
  const isNumber = kind === "number"

  // While a focused field is live its text stays selected, so that typing replaces all of it.
  useLayoutEffect(() => {
    if (!draft && input.current?.matches(":focus")) input.current.select()
  }, [draft, text])

  function hold(): void {
    setDraft((held) => held ?? { text, typed: false })
  }

  function commit(next: () => string, isGesture = false): void {
    const error = failureOf(() => onCommit(next(), isGesture))
    setDraft(error === undefined ? undefined : { text, typed: false, ...draft, error })
    refresh()
  }

  function finish(): void {
    // Text that was only looked at is rounded and stale: writing it back would change the value.
    if (draft?.typed) commit(() => draft.text)
    else setDraft(undefined)
  }

  function currentNumber(): number {
    return draft?.typed ? parseNumber(draft.text) : Number(read?.())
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
    } else if (isNumber && (key === "ArrowUp" || key === "ArrowDown")) {
      event.preventDefault()
      const by = (key === "ArrowUp" ? step : -step) * factorOf(event)
      commit(() => withoutNoise(currentNumber() + by), true)
    } else hold()
  }

  const drag = useNumberDrag({
    input,
    isContinuous: !!props.isContinuous,
    read: () => Number(read?.()),
    onDrag: (value) => commit(() => withoutNoise(value), true),
  })

  return (
    <>
      <label className={isNumber ? "field numeric" : "field"} {...(isNumber && drag)}>
        {prefix && <span aria-hidden>{prefix}</span>}
        <input
          ref={input}
          className={kind}
          inputMode={isNumber ? "decimal" : undefined}
          enterKeyHint="done"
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
        {isNumber && (
          // An iPhone's number pad has no minus. A keyboard has, so this is for fingers only.
          <span
            className="sign"
            aria-hidden
            onMouseDown={(event) => {
              event.preventDefault()
              commit(() => String(-currentNumber()))
            }}
          >
            ±
          </span>
        )}
      </label>
      {draft?.error !== undefined && <p role="alert">{draft.error}</p>}
    </>
  )
}

/** Drops the noise of binary fractions, so that 0.2 and 0.1 make 0.3. */
function withoutNoise(value: number): string {
  return value.toFixed(10)
}
