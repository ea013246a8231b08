// Ids only rise, so the next id marks a moment: it tells the entities that came later.
import { type Data, nodeOf, type World } from "../kernel/index.js"

export function nextId(world: World): number {
  return nodeOf(world).table.nextId
}

export function addedSince(world: World, firstId: number): Data[] {
  const ids = Array.from({ length: nextId(world) - firstId }, (_, i) => firstId + i)
  return ids.map((id) => world.entity(id)).filter(Boolean) as Data[]
}

/**
 * Removes `entities`, and then the debris that listeners spawn in answer, if `isDebris` picks it. A
 * listener that respawns never stops, so the passes are counted.
 */
export function sweep(
  world: World,
  entities: readonly Data[],
  isDebris: (entity: Data) => unknown,
  passes = 8,
): void {
  for (let pass = 0; pass < passes && entities.length > 0; pass++) {
    const firstId = nextId(world)
    world.removeAll(entities)
    entities = addedSince(world, firstId).filter(isDebris)
  }
}
