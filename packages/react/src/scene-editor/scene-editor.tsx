import { useFrame, useStore } from "@react-three/fiber"
import type { World } from "@troupe-ecs/core"
import { expectWorld } from "@troupe-ecs/core/internal"
import { type ReactNode, useEffect, useLayoutEffect, useRef, useSyncExternalStore } from "react"
import type { Group } from "three"
import { useDrawnPose } from "../fiber/use-drawn-pose.js"
import { SceneLink } from "../inspector/editing/scene-link.js"
import { Gizmo } from "./gizmo.js"
import { listenToPointer } from "./pointer.js"

/** The props of `<SceneEditor>`. */
export interface SceneEditorProps {
  /** The world of the `<Inspector>` that it works with. */
  world: World<any>
}

/**
 * Put it inside `<Canvas>`. While the world's `<Inspector>` is open, a click selects an entity in
 * place of reaching the game, and handles move, turn and scale it. Otherwise it does nothing.
 */
export function SceneEditor({ world }: SceneEditorProps): ReactNode {
  expectWorld(world)
  const link = SceneLink.of(world)
  const isOpen = useSyncExternalStore(link.onChanged.subscribe, () => !!link.read().panel)
  useEffect(() => {
    link.change({ scenes: link.read().scenes + 1 })
    return () => link.change({ scenes: link.read().scenes - 1 })
  }, [link])
  return isOpen && <Editing link={link} />
}

function Editing({ link }: { link: SceneLink }): ReactNode {
  const store = useStore()
  const place = useRef<Group>(null)
  const poseOf = useDrawnPose()
  const gizmo = useRef<Gizmo>(undefined)

  useLayoutEffect(() => {
    const made = new Gizmo(link, place.current!, store.getState, poseOf)
    gizmo.current = made
    const { invalidate } = store.getState()
    const stops = [
      listenToPointer(made, link, store.getState),
      // A canvas that draws on demand has to show a new selection or tool, and the end of editing.
      link.onChanged.subscribe(() => invalidate()),
    ]
    invalidate()
    return () => {
      for (const stop of stops) stop()
      gizmo.current = undefined
      made.dispose()
      invalidate()
    }
  }, [link, store, poseOf])

  useFrame(() => gizmo.current?.update())
  return <group ref={place} />
}
