// The half of a cascade that disables and enables.
import type { Data } from "../values/properties.js"
import type { World } from "../kernel/index.js"
import { cascadesOf } from "./registry.js"
import type { TargetIndex } from "./target-index.js"

/** The component on an entity that a cascade disabled: the names of the relations that hold it so. */
export const CASCADE_MARK = "disabledByCascade"

/** Makes `source` follow the state of its target. A target that has yet to join has no say. */
export function followTarget(index: TargetIndex, source: Data): void {
  const target = index.read(source)
  if (!target || index.isEnabled(target)) release(index, source)
  else if (index.has(target)) hold(index, source)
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
  if (entity[CASCADE_MARK] === undefined || !index.has(entity)) return
  const target = index.read(entity)
  if (index.isEnabled(entity)) world.removeComponent(entity, CASCADE_MARK)
  else if (!target || index.isEnabled(target)) release(index, entity)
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
      for (const source of sourcesAmong(index, entities)) {
        if (index.isEnabled(source) && !index.isEnabled(index.read(source)!))
          this.#exceptions.add(source)
      }
    }
  }

  /** Makes these entities and their sources follow their targets, where either is an outsider. */
  mend(entities: readonly Data[], isOutsider: (entity: Data) => boolean): void {
    for (const index of this.#indexes) {
      for (const source of sourcesAmong(index, entities)) {
        const isLoadedPair = !isOutsider(source) && !isOutsider(index.read(source)!)
        if (!isLoadedPair && !this.#exceptions.has(source)) followTarget(index, source)
      }
    }
  }
}

/** Those of these entities and their sources that have a target, in the world's order. */
function sourcesAmong(index: TargetIndex, entities: readonly Data[]): Data[] {
  const found = new Set<Data>()
  const add = (source: Data): void => {
    if (index.has(index.read(source)!) && index.has(source)) found.add(source)
  }
  for (const entity of entities) {
    add(entity)
    index.sources.get(entity).forEach(add)
  }
  return index.inOrder([...found])
}

function hold(index: TargetIndex, source: Data): void {
  const { world, key } = index
  const enabled = index.isEnabled(source)
  const holders = enabled ? [] : holdersOf(source)
  // Disabled with no mark is the game's own choice, which enabling the target must not undo.
  if (!enabled && (holders.length === 0 || holders.includes(key))) return
  // A frozen entity cannot be marked, so it stays disabled until the game enables it.
  if (!Object.isExtensible(source)) return setEnabled(index, source, false)
  const mark = [...holders, key]
  world.update(source, CASCADE_MARK, mark)
  if (source[CASCADE_MARK] === mark) return setEnabled(index, source, false)

  // The write waits behind other changes to the source, which may take the cause away.
  world.defer(() => {
    const target = index.read(source)
    if (target && index.has(target) && !index.isEnabled(target)) setEnabled(index, source, false)
    else if (holders.length > 0) release(index, source)
    else world.removeComponent(source, CASCADE_MARK)
  }, source)
}

function release(index: TargetIndex, source: Data): void {
  const { world, key } = index
  const holders = holdersOf(source)
  if (!holders.includes(key)) return
  const others = holders.filter((holder) => holder !== key)
  if (others.length > 0) world.update(source, CASCADE_MARK, others)
  else setEnabled(index, source, true)
}

function setEnabled(index: TargetIndex, entity: Data, enabled: boolean): void {
  const parking = index.parkingOf(entity)
  if (!parking) return void index.world[enabled ? "enable" : "disable"](entity)
  parking.disabled = !enabled
  index.owners.onParkedChanged.emit(entity)
}

function holdersOf(source: Data): unknown[] {
  const mark = source[CASCADE_MARK]
  return Array.isArray(mark) ? mark : []
}
