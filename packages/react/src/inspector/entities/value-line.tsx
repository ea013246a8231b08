import type { CSSProperties } from "react"
import { Field } from "../controls/field.js"
import { keepFocus } from "../controls/focus.js"
import { Icon, IconButton } from "../controls/icon.js"
import type { Editor } from "../editing/editor.js"
import { type Cell, type Line, PAGE, type Path } from "../values/outline.js"
import { parseNumber } from "../values/text.js"

interface ValueLineProps {
  line: Extract<Line, { cell: Cell }>
  editor: Editor
  run: (command: () => void) => void
  onFold: (path: Path, limit: number) => void
  onSelect: (id: number) => void
}

export function indent({ length }: Path, extra = 0): CSSProperties {
  return { "--indent": `${10 * (Math.min(length, 12) + extra) - 8}px` } as CSSProperties
}

export function ValueLine(props: ValueLineProps) {
  const { line, editor, run, onFold } = props
  const { path, unfolded, enabled } = line
  const name = path.join(".")
  const label = <span className={enabled === false ? "cut off" : "cut"}>{path.at(-1)}</span>
  return (
    <div className={path.length > 1 ? "value nested" : "value"} style={indent(path)}>
      {unfolded === undefined ? (
        <span className="key" title={name}>
          {label}
        </span>
      ) : (
        <button
          type="button"
          className="key"
          title={name}
          aria-expanded={unfolded}
          onClick={() => onFold(path, unfolded ? 0 : PAGE)}
        >
          <Icon name="chevron" />
          {label}
        </button>
      )}
      <Value key={line.cell.kind} {...props} />
      {enabled !== undefined && (
        <>
          <IconButton
            icon="power"
            label={`${enabled ? "Disable" : "Enable"} ${name}`}
            lit={!enabled}
            onClick={() => run(() => editor.setEnabled(path, !enabled))}
          />
          <IconButton
            icon="bin"
            label={`Remove ${name}`}
            onClick={(event) => {
              keepFocus(event, ".scroll")
              run(() => editor.remove(path))
            }}
          />
        </>
      )}
    </div>
  )
}

function Value({ line: { path, cell }, editor, run, onSelect }: ValueLineProps) {
  const name = path.join(".")
  switch (cell.kind) {
    case "vector":
      return cell.axes.map(({ label, text }) => (
        <Field
          key={label}
          label={`${name}.${label}`}
          prefix={label}
          kind="number"
          text={text}
          onCommit={(typed) => editor.set([...path, label], parseNumber(typed))}
        />
      ))
    case "number":
    case "string":
      return (
        <Field
          label={name}
          kind={cell.kind}
          text={cell.text}
          onCommit={(typed) =>
            editor.set(path, cell.kind === "number" ? parseNumber(typed) : typed)
          }
        />
      )
    case "boolean":
      return (
        <span className="fill">
          <input
            type="checkbox"
            aria-label={name}
            checked={cell.text === "true"}
            onChange={({ target: { checked } }) => run(() => editor.set(path, checked))}
          />
        </span>
      )
    case "link":
      return (
        <span className="fill">
          <button
            type="button"
            className="link"
            role="link"
            onClick={(event) => {
              keepFocus(event)
              onSelect(cell.id)
            }}
          >
            {cell.text}
          </button>
        </span>
      )
    default:
      return (
        <span className={cell.kind === "error" ? "fill error" : "fill dim"} title={cell.text}>
          {cell.text}
        </span>
      )
  }
}
