import {
  type History,
  type Level,
  type Relation,
  type Schedule,
  type Schema,
  World,
} from "@troupe-ecs/core"
import { expectFunction, isObject, wrong } from "@troupe-ecs/core/internal"
import { expectEntity } from "../internal/checks.js"

/** The props of `<Inspector>`. A part that is left out is the world's own, and `false` means none. */
export interface InspectorProps<E extends object> {
  /** The world to show and edit. */
  world: World<E>
  /** Gives the systems' timings and errors, and pause, step and time scale. */
  schedule?: Schedule | false | undefined
  /** Gives prefabs to spawn, and the defaults of new components. */
  schema?: Schema | false | undefined
  /** The relation by which entities are listed as a tree. The default is the schema's. */
  hierarchy?: Relation | false | undefined
  /** The level to download, which spawns and duplicates join. The default is the one that has started. */
  level?: Level | false | undefined
  /** Adds the timeline, which scrubs what this history rewinds. The inspector's undo needs none. */
  history?: History | undefined
  /** How many seconds of game time the timeline keeps while it records. The default is 10. */
  recordSeconds?: number | undefined
  /**
   * The entity to show, or `null` for none. Leave it out, and the inspector keeps its own. Once the
   * entity has left, it stays gone, even if a pool reuses its object.
   */
  selected?: NoInfer<E> | null | undefined
  /** Hears what the user selects. It is not called when the game removes the selected entity. */
  onSelect?: ((entity: NoInfer<E> | null) => void) | undefined
  /** Whether the panel is open. Leave it out, and the inspector keeps that itself. */
  open?: boolean | undefined
  /** Whether the panel starts open, when there is no `open`. */
  defaultOpen?: boolean | undefined
  /** Hears the user open or close the panel. */
  onOpenChange?: ((open: boolean) => void) | undefined
}

/** The props that belong to a world: what makes each, and a method by which it is known. */
const PARTS = {
  schedule: ["createSchedule", "timings"],
  schema: ["createSchema", "prefab"],
  hierarchy: ["defineRelation", "descendants"],
  level: ["createLevel", "restart"],
  history: ["createHistory", "checkpoint"],
} as const

export function checkProps(props: InspectorProps<any>): void {
  const { world, selected, onSelect, onOpenChange, recordSeconds } = props
  if (!(world instanceof World)) throw wrong("the world of <Inspector>", world, "a World")
  if (selected !== undefined && selected !== null) expectEntity(selected, "selected")
  if (onSelect !== undefined) expectFunction(onSelect, "onSelect")
  if (onOpenChange !== undefined) expectFunction(onOpenChange, "onOpenChange")
  if (recordSeconds !== undefined && !(Number.isFinite(recordSeconds) && recordSeconds > 0)) {
    throw wrong("recordSeconds", recordSeconds, "a finite number of seconds above 0")
  }
  for (const [name, [maker, method]] of Object.entries(PARTS)) {
    const part = props[name as keyof typeof PARTS]
    if (part === undefined || (part === false && name !== "history")) continue
    if (isObject(part) && method in part && part.world === world) continue
    throw wrong(`the ${name} of <Inspector>`, part, `what ${maker} returned for the same world`)
  }
}
