import { Signal, type World } from "@troupe-ecs/core"
import { ensure } from "@troupe-ecs/core/internal"
import type { Editor } from "./editor.js"

/** What a drag in the scene does. */
export const TOOLS = ["Move", "Turn", "Scale"] as const
export type Tool = (typeof TOOLS)[number]

/** What an open panel lets the scene do. */
export interface OpenPanel {
  readonly editor: Editor
  /** The selected entity, while it is in the world. */
  selected(): object | undefined
  select(id: number | null): void
  /** Runs a command, and shows what it throws. */
  run(command: () => void): void
  focus(): void
}

interface LinkState {
  readonly panel: OpenPanel | undefined
  readonly tool: Tool
  /** How many `<SceneEditor>`s are mounted. */
  readonly scenes: number
}

/** Joins a world's `<Inspector>` and `<SceneEditor>`, which are in different React trees. */
export class SceneLink {
  /** Fires when the state changes, and after each edit. */
  readonly onChanged = new Signal()
  #state: LinkState = { panel: undefined, tool: "Move", scenes: 0 }

  static of(world: World): SceneLink {
    return ensure(world.context, SceneLink, () => new SceneLink()) as SceneLink
  }

  readonly read = (): LinkState => this.#state

  change(patch: Partial<LinkState>): void {
    this.#state = { ...this.#state, ...patch }
    this.onChanged.emit()
  }
}
