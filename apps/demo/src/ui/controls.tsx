import { type PointerEvent, type ReactElement, type ReactNode, useEffect, useState } from "react"
import { buttons, pointer as device } from "../input/devices"
import { listenToKeys } from "../input/keyboard"
import type { Vec } from "../rules/entity"

/** In pixels. */
const STICK_REACH = 44

interface Stick {
  pointerId: number
  from: Vec
  push: Vec
}

interface Props {
  /** Whether the keys are the game's: in the arena, even when paused or over. */
  active: boolean
  /** Whether the pointer steers. */
  pointer: boolean
  children: ReactNode
}

/** The surface that the game is played on. A finger makes a stick wherever it lands. */
export function Controls({ active, pointer, children }: Props): ReactElement {
  const [stick, setStick] = useState<Stick>()
  useEffect(() => (active ? listenToKeys() : undefined), [active])

  function hold(next: Stick | undefined): void {
    setStick(next)
    device.stick = next?.push ?? { x: 0, y: 0 }
    buttons.finger.set(next !== undefined)
  }

  function onPointerDown(event: PointerEvent): void {
    if (!pointer) return
    const { pointerId, clientX: x, clientY: y } = event
    event.currentTarget.setPointerCapture(pointerId)
    if (event.pointerType === "mouse") {
      follow(event)
      buttons.mouse.set(true)
    } else if (stick) {
      buttons.dash.set(true)
      buttons.dash.set(false)
    } else hold({ pointerId, from: { x, y }, push: { x: 0, y: 0 } })
  }

  function onPointerMove(event: PointerEvent): void {
    if (event.pointerType === "mouse" && event.buttons !== 0) follow(event)
    if (event.pointerId !== stick?.pointerId) return
    const x = (event.clientX - stick.from.x) / STICK_REACH
    const y = (stick.from.y - event.clientY) / STICK_REACH
    const length = Math.max(1, Math.hypot(x, y))
    hold({ ...stick, push: { x: x / length, y: y / length } })
  }

  function onPointerEnd(event: PointerEvent): void {
    if (event.pointerType === "mouse") buttons.mouse.set(false)
    if (event.pointerId === stick?.pointerId) hold(undefined)
  }

  return (
    <div
      className="surface"
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerEnd}
      onPointerCancel={onPointerEnd}
      onContextMenu={(event) => event.preventDefault()}
    >
      {children}
      {stick && (
        <div className="stick" style={{ left: stick.from.x, top: stick.from.y }}>
          <i style={{ translate: `${stick.push.x * 100}% ${stick.push.y * -100}%` }} />
        </div>
      )}
    </div>
  )
}

function follow({ currentTarget, clientX, clientY }: PointerEvent): void {
  const { left, top, width, height } = currentTarget.getBoundingClientRect()
  device.cursor = { x: (2 * (clientX - left)) / width - 1, y: 1 - (2 * (clientY - top)) / height }
}
