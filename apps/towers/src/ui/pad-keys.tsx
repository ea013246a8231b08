import { sortBy } from "@troupe-ecs/core"
import { useEntities } from "@troupe-ecs/react"
import { type KeyboardEvent, useState } from "react"
import { pads } from "../rules/map"
import type { Placed } from "../world"

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }
const fromTheGate = sortBy(pads, (pad) => pad.position.x)

type Props = { onPoint: (pad: Placed | undefined) => void; onPick: (pad: Placed) => void }

/** The keyboard's way to the pads: one button, which shows while it has the focus. */
export function PadKeys({ onPoint, onPick }: Props) {
  const all = useEntities(fromTheGate).entities
  const [wanted, setWanted] = useState(0)
  const index = Math.min(wanted, all.length - 1)
  const pad = all[index]
  if (!pad) return null

  function move({ key }: KeyboardEvent): void {
    const next = (index + (STEPS[key] ?? 0) + all.length) % all.length
    setWanted(next)
    onPoint(all[next])
  }
  return (
    <button
      className="pads"
      aria-live="polite"
      onKeyDown={move}
      onFocus={() => onPoint(pad)}
      onBlur={() => onPoint(undefined)}
      onClick={() => onPick(pad)}
    >
      Pad {index + 1} of {all.length}. Arrow keys move, Enter picks.
    </button>
  )
}
