import {
  type History,
  type Level,
  type Relation,
  type Schedule,
  type Schema,
  World,
} from "@troupe-ecs/core"
import {
  expectEntity,
  expectFunction,
  expectSchedule,
  isObject,
  wrong,
} from "../internal/checks.js"

export interface InspectorProps<E extends object> {
  /** The world to show and edit. */
  world: World<E>
  /** Adds the systems' timings and errors, and pause, step and time scale. */
  schedule?: Schedule | undefined
  /** Adds prefab names and a tree, and lets the user spawn, duplicate and add components. */
  schema?: Schema | undefined
  /** The relation by which entities are listed as a tree. The default is the schema's. */
  hierarchy?: Relation | undefined
  /** Adds a download of its export. What the user spawns or duplicates becomes part of it. */
  level?: Level | undefined
  /** Makes each edit a step that can be undone. With `schedule`, it also adds the timeline. */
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
  schema: ["createSchema", "prefab"],
  hierarchy: ["defineRelation", "descendants"],
  level: ["createLevel", "restart"],
  history: ["createHistory", "checkpoint"],
} as const

export function checkProps(props: InspectorProps<any>): void {
  const { world, schedule, selected, onSelect, onOpenChange, recordSeconds } = props
  if (!(world instanceof World)) throw wrong("the world of <Inspector>", world, "a World")
  if (schedule !== undefined) expectSchedule(schedule)
  if (selected !== undefined && selected !== null) expectEntity(selected, "selected")
  if (onSelect !== undefined) expectFunction(onSelect, "onSelect")
  if (onOpenChange !== undefined) expectFunction(onOpenChange, "onOpenChange")
  if (recordSeconds !== undefined && !(Number.isFinite(recordSeconds) && recordSeconds > 0)) {
    throw wrong("recordSeconds", recordSeconds, "a finite number of seconds above 0")
  }
  for (const [name, [maker, method]] of Object.entries(PARTS)) {
    const part = props[name as keyof typeof PARTS]
    if (part === undefined || (isObject(part) && method in part && part.world === world)) continue
    throw wrong(`the ${name} of <Inspector>`, part, `what ${maker} returned for the same world`)
  }
}
