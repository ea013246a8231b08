// The half of a cascade that disables and enables.
import type { Data } from "../values/properties.js"
import type { World } from "../kernel/index.js"
import { cascadesOf } from "./registry.js"
import type { TargetIndex } from "./target-index.js"

/** The component on an entity that a cascade disabled: the names of the relations that hold it so. */
export const CASCADE_MARK = "disabledByCascade"

/** Makes `source` follow the state of its target. A target outside the world has no say yet. */
export function followTarget(index: TargetIndex, source: Data): void {
  const { world } = index
  const target = index.read(source)
  if (!target || world.isEnabled(target)) release(index, source)
  else if (world.has(target)) hold(index, source)
}

/** Passes on the state of an entity that has just joined, or been enabled or disabled. */
export function passOnState(index: TargetIndex, entity: Data): void {
  liftStaleMark(index, entity)
  if (!index.isTarget(entity)) return
  for (const source of index.sourcesOf(entity)) followTarget(index, source)
}

/** Lifts a mark that nothing else ever would, such as one whose target a save has left out. */
export function liftStaleMark(index: TargetIndex, entity: Data): void {
  const { world } = index
  if (entity[CASCADE_MARK] === undefined || !world.has(entity)) return
  const target = index.read(entity)
  if (world.isEnabled(entity)) world.removeComponent(entity, CASCADE_MARK)
  else if (!target || world.isEnabled(target)) release(index, entity)
}

/** Mends the cascades between what a load writes and what it leaves alone. */
export class CascadeMender {
  readonly #indexes: TargetIndex[]
  /** The sources that the game has enabled under a disabled target. They stay so. */
  readonly #exceptions = new Set<Data>()

  constructor(world: World) {
    this.#indexes = cascadesOf(world)
  }

  /** Looks at these entities and their sources, before the load changes them. */
  note(entities: readonly Data[]): void {
    for (const index of this.#indexes) {
      const { world } = index
      for (const source of sourcesAmong(index, entities)) {
        if (world.isEnabled(source) && !world.isEnabled(index.read(source)))
          this.#exceptions.add(source)
      }
    }
  }

  /** Makes these entities and their sources follow their targets, where only one of the two is an outsider. */
  mend(entities: readonly Data[], isOutsider: (entity: Data) => boolean): void {
    for (const index of this.#indexes) {
      for (const source of sourcesAmong(index, entities)) {
        const isAcross = isOutsider(source) !== isOutsider(index.read(source)!)
        if (isAcross && !this.#exceptions.has(source)) followTarget(index, source)
      }
    }
  }
}

/** Makes the entity that a source has become follow the targets that were toggled in its absence. */
export type CatchUp = (entity: Data) => void

/** Call it for a source that has to stay out of the world for a time. */
export function noteTargets(world: World, source: Data): CatchUp {
  const isOff = (target: Data | undefined): boolean =>
    world.has(target) && !world.isEnabled(target!)
  const before = cascadesOf(world).map((index) => ({ index, wasOff: isOff(index.read(source)) }))
  return (entity) => {
    for (const { index, wasOff } of before) {
      if (world.has(entity) && isOff(index.read(entity)) !== wasOff) followTarget(index, entity)
    }
  }
}

/** Those of these entities and their sources that have a target in the world, in the world's order. */
function sourcesAmong(index: TargetIndex, entities: readonly Data[]): Data[] {
  const { world } = index
  const found = new Set<Data>()
  const add = (source: Data): void => {
    if (world.has(index.read(source)) && world.has(source)) found.add(source)
  }
  for (const entity of entities) {
    add(entity)
    index.sources.get(entity).forEach(add)
  }
  return [...found].sort((a, b) => world.id(a)! - world.id(b)!)
}

function hold(index: TargetIndex, source: Data): void {
  const { world, key } = index
  const enabled = world.isEnabled(source)
  const holders = enabled ? [] : holdersOf(source)
  // Disabled with no mark is the game's own choice, which enabling the target must not undo.
  if (!enabled && (holders.length === 0 || holders.includes(key))) return
  // A frozen entity cannot be marked, so it stays disabled until the game enables it.
  if (!Object.isExtensible(source)) return void world.disable(source)
  const mark = [...holders, key]
  world.update(source, CASCADE_MARK, mark)
  if (source[CASCADE_MARK] === mark) return void world.disable(source)

  // The write waits behind other changes to the source, which may take the cause away.
  world.defer(() => {
    const target = index.read(source)
    if (target && world.has(target) && !world.isEnabled(target)) world.disable(source)
    else if (holders.length > 0) release(index, source)
    else world.removeComponent(source, CASCADE_MARK)
  }, source)
}

function release({ world, key }: TargetIndex, source: Data): void {
  const holders = holdersOf(source)
  if (!holders.includes(key)) return
  const others = holders.filter((holder) => holder !== key)
  if (others.length > 0) world.update(source, CASCADE_MARK, others)
  else world.enable(source)
}

function holdersOf(source: Data): unknown[] {
  const mark = source[CASCADE_MARK]
  return Array.isArray(mark) ? mark : []
}
