import { type CSSProperties, useState } from "react"
import { Field } from "../controls/field.js"
import { Icon, IconButton } from "../controls/icon.js"
import type { Editor } from "../editing/editor.js"
import { parseNumber } from "../editing/parse.js"
import type { Path } from "../values/children.js"
import { type Cell, PAGE, type ValueLine } from "../values/outline.js"
import { Swatch } from "./swatch.js"

interface ValueRowProps {
  /** Of the entity. */
  id: number
  line: ValueLine
  editor: Editor
  run: (command: () => void) => void
  onFold: (path: Path, limit: number) => void
  onSelect: (id: number) => void
}

export function indent({ length }: Path, extra = 0): CSSProperties {
  return { "--indent": `${10 * (Math.min(length, 12) + extra) - 8}px` } as CSSProperties
}

/** One value of the selected entity: its key, its fields, and its buttons. */
export function ValueRow(props: ValueRowProps) {
  const { id, line, editor, run, onFold, onSelect } = props
  const { path, unfolded, enabled, targetId } = line
  const name = path.join(".")
  const label = <span className={enabled === false ? "off" : undefined}>{path.at(-1)}</span>
  const hasButtons = path.length === 1 || targetId !== undefined
  return (
    <div className={hasButtons ? "value" : "value nested"} style={indent(path)} tabIndex={-1}>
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
      {line.color && <Swatch {...{ id, path, editor, run }} color={line.color} />}
      <Value key={line.cell.kind} {...props} />
      {targetId !== undefined && (
        <>
          <IconButton
            icon="go"
            label={`Select ${path.at(-1)}`}
            onClick={() => onSelect(targetId)}
          />
          {path.length === 2 && (
            <IconButton
              icon="bin"
              label={`Remove ${name}`}
              onClick={() => run(() => editor.removeLink(id, path))}
            />
          )}
        </>
      )}
      {enabled !== undefined && (
        <>
          <IconButton
            icon="power"
            label={`${enabled ? "Disable" : "Enable"} ${name}`}
            lit={!enabled}
            onClick={() => run(() => editor.setEnabled(id, path, !enabled))}
          />
          <IconButton
            icon="bin"
            label={`Remove ${name}`}
            onClick={() => run(() => editor.removeComponent(id, path))}
          />
        </>
      )}
    </div>
  )
}

function Value(props: ValueRowProps) {
  const { id, editor, run } = props
  const { path, cell } = props.line
  const name = path.join(".")
  function set(at: Path, value: unknown, isGesture: boolean): void {
    if (isGesture) editor.steps.inGesture(() => editor.set(id, at, value))
    else editor.set(id, at, value)
  }
  switch (cell.kind) {
    case "vector":
      return (
        <span className="axes">
          {cell.axes.map(({ label, text }) => (
            <Field
              key={label}
              label={`${name}.${label}`}
              prefix={label}
              kind="number"
              text={text}
              read={() => editor.get(id, [...path, label])}
              isContinuous
              onCommit={(typed, isGesture) => set([...path, label], parseNumber(typed), isGesture)}
            />
          ))}
        </span>
      )
    case "number":
    case "string":
      return (
        <Field
          label={name}
          kind={cell.kind}
          text={cell.text}
          read={() => editor.get(id, path)}
          isContinuous={/^(position|rotation|scale|local)$/.test(path[0]!)}
          onCommit={(typed, isGesture) =>
            set(path, cell.kind === "number" ? parseNumber(typed) : typed, isGesture)
          }
        />
      )
    case "boolean":
      return (
        <label className="fill check">
          <input
            type="checkbox"
            aria-label={name}
            checked={cell.text === "true"}
            onChange={({ target: { checked } }) => run(() => editor.set(id, path, checked))}
          />
        </label>
      )
    case "reference":
      return <Reference {...props} cell={cell} />
    default:
      return (
        <span className={cell.kind === "error" ? "fill error" : "fill dim"} title={cell.text}>
          {cell.text}
        </span>
      )
  }
}

/** A link to another entity, which can be pointed at a third. */
function Reference(props: ValueRowProps & { cell: Extract<Cell, { kind: "reference" }> }) {
  const { id, line, editor, onSelect, cell } = props
  const [editing, setEditing] = useState(false)
  const name = line.path.join(".")
  return (
    <>
      {editing ? (
        <Field
          label={name}
          kind="string"
          text={`#${cell.id}`}
          autoFocus
          onCommit={(typed) => {
            editor.setReference(id, line.path, typed)
            setEditing(false)
          }}
          onCancel={() => setEditing(false)}
        />
      ) : (
        <span className="fill">
          <button type="button" className="link" role="link" onClick={() => onSelect(cell.id)}>
            {cell.text}
          </button>
        </span>
      )}
      {cell.writable && (
        <IconButton
          icon="pencil"
          label={`Change ${name}`}
          lit={editing}
          onClick={() => setEditing(!editing)}
        />
      )}
    </>
  )
}
