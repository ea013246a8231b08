// What the toolkit may ask of a world beyond its public API.
import { type Data, type Key, read } from "./base/properties.js"
import { IDLE, LISTENING } from "./events/dispatcher.js"
import type { EntityRecord } from "./storage/entity-table.js"
import type { WriteHook } from "./storage/shapes.js"
import type { World } from "./world.js"

/** What the world knows of an entity, until the end of its removal. */
export function recordOf(world: World, entity: object): EntityRecord | undefined {
  return world.node.table.records.get(entity)
}

/** Ids only rise, so the next one marks a moment: it tells the entities that come later. */
export function nextId(world: World): number {
  return world.node.table.nextId
}

/** The entities in the world whose id is `firstId` or higher. */
export function addedSince(world: World, firstId: number): Data[] {
  const { table } = world.node
  return table.entities.slice(table.find(firstId)).filter((entity) => world.has(entity)) as Data[]
}

/**
 * The records that pass a test, in the world's order. One pass over the table is many times quicker
 * than a look into it for each entity.
 */
export function recordsWhere(
  world: World,
  test: (record: EntityRecord) => unknown,
): EntityRecord[] {
  const { records } = world.node.table
  // An entity keeps its record while its removal is being told.
  const isWhole = records.size === world.size
  const found: EntityRecord[] = []
  for (const record of records.values()) {
    if (test(record) && (isWhole || world.has(record.entity))) found.push(record)
  }
  return found.sort((a, b) => a.id - b.id)
}

/** Tells whether the entities with some rising ids are in the world, by one walk and no search. */
export function risingIdTest(world: World): (id: number) => boolean {
  const { ids, entities } = world.node.table
  let slot = 0
  return (id) => {
    while (slot < ids.length && ids[slot]! < id) slot++
    return slot < ids.length && ids[slot] === id && entities[slot] !== undefined
  }
}

/** The names of an entity's components that are disabled. */
export function disabledNamesOf(world: World, disabledMask: bigint | undefined): Key[] {
  if (!disabledMask) return []
  const components = [...world.node.index.shapes.components.values()]
  return components.filter(({ bit }) => bit & disabledMask).map(({ key }) => key)
}

/** The owner of the code that is running, and so of the entities and timers that it makes. */
export function currentOwner(world: World): string | undefined {
  return world.node.table.owner
}

export function setCurrentOwner(world: World, owner: string | undefined): void {
  world.node.table.owner = owner
}

/** Runs `action` as this owner's code. */
export function asOwner<Result>(
  world: World,
  owner: string | undefined,
  action: () => Result,
): Result {
  const outer = currentOwner(world)
  setCurrentOwner(world, owner)
  try {
    return action()
  } finally {
    setCurrentOwner(world, outer)
  }
}

/** Runs `hook` inside each write to a component, ahead of listeners. Returns the function that stops it. */
export function addWriteHook(world: World, key: Key, hook: WriteHook): () => void {
  return world.node.index.addHook(key, hook)
}

/** Runs `poller` whenever the world looks for direct mutations (D4). Returns the function that stops it. */
export function addPoller(world: World, poller: () => void): () => void {
  const { pollers } = world.node.index
  pollers.add(poller)
  return () => void pollers.delete(poller)
}

/** Whether a guard, a relation or columns could refuse a value of this component. */
export function isGuarded(world: World, key: Key): boolean {
  return !!world.node.index.shapes.components.get(key)?.hooks.some((hook) => "check" in hook)
}

/** A component's value, or if it has none, the one that a waiting patch is going to write (K5). */
export function readAhead(world: World, entity: Data, key: Key): unknown {
  const value = read(entity, key)
  const { held, deferred } = world.node.index.dispatcher
  if (value !== undefined || !held.has(entity)) return value
  const writesTo = ({ entity: other, writes }: (typeof deferred)[number]) =>
    other === entity ? writes?.find((write) => write.key === key) : undefined
  const latest = deferred.findLast(writesTo)
  return latest && writesTo(latest)!.value
}

/** Whether a change is being told or waits (K5), so that the world is not whole. */
export function isBusy(world: World): boolean {
  const { mode, held } = world.node.index.dispatcher
  return mode !== IDLE || held.size > 0
}

/**
 * Runs `task` once the world is not busy: at once, or after all that the present change leads to.
 * One task may wait at a time, since two would wait for each other.
 */
export function whenSettled(world: World, task: () => void): void {
  const { dispatcher } = world.node.index
  if (!isBusy(world)) return dispatcher.call(IDLE, task)
  try {
    dispatcher.defer(world, () => whenSettled(world, task))
  } catch {
    // Listeners have run away, which the outermost call reports. Nothing more will settle.
    task()
  }
}

/**
 * Runs `changes` as a listener's: what they add and write applies at once, and is told when they are
 * done. What they remove goes after that.
 */
export function holdListeners(world: World, changes: () => void): void {
  world.node.index.dispatcher.call(LISTENING, changes)
}

/** What decides over the effects of some code, such as a player's `control`. */
export interface Screen {
  /** Whether a change may happen. `"other"` is a write, or enabling or disabling. */
  allows(entity: any, change: "add" | "remove" | "other"): boolean
  /**
   * For code that is replayed, does what must not happen twice. A replay gets what the first run's
   * call gave, by its `kind` and its place among those of that kind.
   */
  once?<Result>(kind: unknown, action: () => Result): Result
  /** Takes what frees all that a schema has made for an entity, to call if the screen refuses that one. */
  discards?: Map<object, () => void>
  /** Runs the timers that the code has set. They belong to no save or checkpoint. */
  later?: (call: () => void) => void
}

/**
 * Runs `task`, and drops the changes of its own that `screen` refuses. Those of listeners all pass,
 * queued or not, and so do the commands that were queued before.
 */
export function screenChanges(world: World, screen: Screen, task: () => void): void {
  const { dispatcher } = world.node.index
  const { queue, context } = world
  const outer = dispatcher.screen
  const outerFinder = context.get(screenOf)
  const earlier = new Set(queue.commands)
  function isOwnCode(): boolean {
    if (dispatcher.mode !== IDLE || dispatcher.settling) return false
    const running = queue.commands[queue.commands.length - queue.size - 1]
    return !running || (running.mode === IDLE && !earlier.has(running))
  }
  dispatcher.screen = (entity, adds, removes) => {
    if (!isOwnCode()) return true
    if (adds) return screen.allows(entity, "add")
    return screen.allows(entity, removes ? "remove" : "other")
  }
  context.set(screenOf, () => (isOwnCode() ? screen : undefined))
  try {
    task()
  } finally {
    dispatcher.screen = outer
    context.set(screenOf, outerFinder)
  }
}

/** The screen of the code that is running, if it has one. */
export function screenOf(world: World): Screen | undefined {
  if (!world.node.index.dispatcher.screen) return undefined
  return (world.context.get(screenOf) as () => Screen | undefined)()
}

/** Whether the running code is a replay, or may get one. */
export function isReplayable(world: World): boolean {
  return screenOf(world)?.once !== undefined
}

/** Runs `action`, unless the running code is a replay and has done that before. */
export function unlessReplayed<Result>(world: World, kind: unknown, action: () => Result): Result {
  const screen = screenOf(world)
  return screen?.once ? screen.once(kind, action) : action()
}
