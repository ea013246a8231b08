// Takes the pointer's events ahead of the game and of its camera's controls, whichever those are.
import type { RootState } from "@react-three/fiber"
import { Vector2 } from "three"
import type { SceneLink } from "../inspector/editing/scene-link.js"
import type { Gizmo } from "./gizmo.js"
import { pickEntity } from "./picking.js"

/** A press that moves further than this many pixels turns the camera, and selects nothing. */
const SLACK = 6

/** A press on a handle drags it, and a click selects. Returns the function that stops listening. */
export function listenToPointer(
  gizmo: Gizmo,
  link: SceneLink,
  getState: () => RootState,
): () => void {
  const canvas = getState().gl.domElement
  const view = canvas.ownerDocument.defaultView!
  /** The latest press in the scene, and whether it has dragged a handle. */
  let press: { id: number; at: Vector2; isOnHandle: boolean; hasDragged: boolean } | undefined

  /** With r3f's `eventSource`, the canvas lets events through to an element around it. */
  function isInScene({ clientX, clientY, target }: MouseEvent): boolean {
    const { left, right, top, bottom } = canvas.getBoundingClientRect()
    const isWithin = clientX >= left && clientX <= right && clientY >= top && clientY <= bottom
    return isWithin && !!(target as Node).contains?.(canvas)
  }

  function pointOf({ clientX, clientY }: MouseEvent): Vector2 {
    const { left, top, width, height } = canvas.getBoundingClientRect()
    return new Vector2((2 * (clientX - left)) / width - 1, 1 - (2 * (clientY - top)) / height)
  }

  function hasMoved({ clientX, clientY }: MouseEvent, slack: number): boolean {
    return !press || press.at.distanceTo(new Vector2(clientX, clientY)) > slack
  }

  function onDown(event: PointerEvent): void {
    if (gizmo.isHeld && event.pointerId !== press?.id) return event.stopPropagation()
    press = undefined
    if (!isInScene(event) || event.button !== 0) return
    const isOnHandle = gizmo.grab(pointOf(event))
    const at = new Vector2(event.clientX, event.clientY)
    press = { id: event.pointerId, at, isOnHandle, hasDragged: false }
    if (isOnHandle) event.stopPropagation()
  }

  function onMove(event: PointerEvent): void {
    if (!gizmo.isHeld) {
      if (event.buttons === 0 && isInScene(event)) gizmo.hover(pointOf(event))
      return
    }
    event.stopPropagation()
    if (event.pointerId !== press?.id) return
    press.hasDragged ||= hasMoved(event, SLACK / 2)
    if (press.hasDragged) gizmo.drag(pointOf(event))
  }

  function onUp(event: PointerEvent): void {
    if (!gizmo.isHeld || event.pointerId !== press?.id) return
    event.stopPropagation()
    gizmo.release()
    // So that Ctrl+Z takes the drag back.
    if (press.hasDragged) link.read().panel?.focus()
  }

  function onClick(event: MouseEvent): void {
    const { panel } = link.read()
    if (!panel || !isInScene(event)) return
    event.stopPropagation()
    if (press?.hasDragged || hasMoved(event, SLACK)) return
    const { world } = panel.editor.game
    const entity = pickEntity(world, getState(), pointOf(event), gizmo.root)
    // A handle may stand over the void, and a click on it must not drop the selection.
    if (entity || !press?.isOnHandle) panel.select(entity ? world.id(entity)! : null)
  }

  /** A finger on a handle must not scroll the page. */
  function onTouchMove(event: TouchEvent): void {
    if (gizmo.isHeld && event.cancelable) event.preventDefault()
  }

  const listening = new view.AbortController()
  const options = { capture: true, passive: false, signal: listening.signal }
  view.addEventListener("pointerdown", onDown, options)
  view.addEventListener("pointermove", onMove, options)
  view.addEventListener("pointerup", onUp, options)
  view.addEventListener("pointercancel", onUp, options)
  view.addEventListener("click", onClick, options)
  view.addEventListener("touchmove", onTouchMove, options)
  return () => listening.abort()
}
