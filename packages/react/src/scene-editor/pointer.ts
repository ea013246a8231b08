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

  /** Where an event is in the scene, from -1 to 1. One that holds a handle may be outside it. */
  function pointOf(event: MouseEvent): Vector2 | undefined {
    const state = getState()
    return hasOwnArea(state)
      ? pointInPortal(event, state)
      : pointInCanvas(event, canvas, gizmo.isHeld)
  }

  function hasMoved({ clientX, clientY }: MouseEvent, slack: number): boolean {
    return !press || press.at.distanceTo(new Vector2(clientX, clientY)) > slack
  }

  function onDown(event: PointerEvent): void {
    if (gizmo.isHeld && event.pointerId !== press?.id) return event.stopPropagation()
    press = undefined
    const point = pointOf(event)
    if (!point || event.button !== 0) return
    const isOnHandle = gizmo.grab(point)
    const at = new Vector2(event.clientX, event.clientY)
    press = { id: event.pointerId, at, isOnHandle, hasDragged: false }
    if (isOnHandle) event.stopPropagation()
  }

  function onMove(event: PointerEvent): void {
    const point = pointOf(event)
    if (!gizmo.isHeld) {
      if (event.buttons === 0 && point) gizmo.hover(point)
      return
    }
    event.stopPropagation()
    if (event.pointerId !== press?.id) return
    press.hasDragged ||= hasMoved(event, SLACK / 2)
    if (press.hasDragged && point) gizmo.drag(point)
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
    const point = pointOf(event)
    if (!panel || !point) return
    event.stopPropagation()
    if (press?.hasDragged || hasMoved(event, SLACK)) return
    const { world } = panel.editor.game
    const entity = pickEntity(world, getState(), point, gizmo)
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

/** Whether this is a portal that has a part of the page to itself, as drei's `<View>` does. */
function hasOwnArea({ events, previousRoot }: RootState): boolean {
  const outer = previousRoot?.getState()
  return !!outer && (events.compute !== outer.events.compute || hasOwnArea(outer))
}

/** A portal moves its pointer only for the events that are its own. */
function pointInPortal(event: MouseEvent, state: RootState): Vector2 | undefined {
  const pointer = new Vector2(NaN)
  state.events.compute?.(event, { ...state, pointer }, state.previousRoot!.getState())
  return Number.isNaN(pointer.x) ? undefined : pointer
}

function pointInCanvas(
  event: MouseEvent,
  canvas: Element,
  isAnywhere: boolean,
): Vector2 | undefined {
  const { left, top, width, height } = canvas.getBoundingClientRect()
  const x = (2 * (event.clientX - left)) / width - 1
  const y = 1 - (2 * (event.clientY - top)) / height
  // With r3f's `eventSource`, the canvas lets events through to an element around it.
  const isOn = Math.abs(x) <= 1 && Math.abs(y) <= 1 && (event.target as Node).contains?.(canvas)
  return isOn || isAnywhere ? new Vector2(x, y) : undefined
}
