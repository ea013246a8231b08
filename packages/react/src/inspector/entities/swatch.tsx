import { useLayoutEffect, useRef, useState } from "react"
import { type Editor, labelOf, type Write } from "../editing/editor.js"
import type { Path } from "../values/children.js"
import { colorOf, hexOf } from "../values/colors.js"

interface SwatchProps {
  id: number
  path: Path
  editor: Editor
  run: (command: () => void) => void
  /** As CSS. */
  color: string
}

/** Opens the browser's colour picker. All that is tried in one opening is one undo step. */
export function Swatch({ id, path, editor, run, color }: SwatchProps) {
  const box = useRef<HTMLSpanElement>(null)
  // The picker takes only "#rrggbb", and only the browser knows what "tomato" is.
  const [resolved, setResolved] = useState("#000000")
  const isHex = /^#.{6}$/.test(color)
  useLayoutEffect(() => {
    if (isHex) return
    const bytes = getComputedStyle(box.current!).backgroundColor.match(/[\d.]+/g)
    if (bytes) setResolved(hexOf(bytes.slice(0, 3).map(Number)))
  }, [color, isHex])

  function pick(hex: string): void {
    const writes = colorOf(path.at(-1)!, editor.get(id, path))?.writesFor(hex) ?? []
    const placed = writes.map(([fields, value]): Write => [[...path, ...fields], value])
    editor.steps.inGesture(() => editor.setAll(labelOf("Pick", id, path), id, placed))
  }

  return (
    <span ref={box} className="swatch" style={{ backgroundColor: color }}>
      <input
        type="color"
        aria-label={`Pick ${path.join(".")}`}
        value={isHex ? color : resolved}
        onChange={({ target: { value } }) => run(() => pick(value))}
      />
    </span>
  )
}
