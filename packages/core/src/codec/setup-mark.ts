// Which entities a level's `setup` made, which a save of version 2 keeps.
import { ensure, type World } from "../kernel/index.js"

/** The key in `world.context` of their ids, which tell each from a later life of its object. */
const IDS = Symbol("made by setup")
type Ids = WeakMap<object, number | undefined>

export function markAsBySetup(world: World, entity: object): void {
  const ids = ensure(world.context, IDS, () => new WeakMap()) as Ids
  ids.set(entity, world.id(entity))
}

/** Of any start: a rewind or a restore can bring an earlier one's back. */
export function isBySetup(world: World, entity: object): boolean {
  const id = (world.context.get(IDS) as Ids | undefined)?.get(entity)
  return id !== undefined && id === world.id(entity)
}
