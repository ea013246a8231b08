import type { World } from "@troupe-ecs/core"
import { useSyncExternalStore } from "react"
import { SceneLink, TOOLS } from "../editing/scene-link.js"

/** Chooses what a drag in the scene does. Without a `<SceneEditor>`, it shows nothing. */
export function SceneTools({ world }: { world: World }) {
  const link = SceneLink.of(world)
  const { scenes, tool: current } = useSyncExternalStore(link.onChanged.subscribe, link.read)
  if (scenes === 0) return null
  return (
    <div className="choices tools" role="group" aria-label="Drag in the scene to">
      {TOOLS.map((tool) => (
        <button
          key={tool}
          type="button"
          className={tool === current ? "choice chosen" : "choice"}
          aria-pressed={tool === current}
          onClick={() => link.change({ tool })}
        >
          {tool}
        </button>
      ))}
    </div>
  )
}
