import { registryFor } from "@troupe-ecs/core/internal"
import { expectChild, type Path } from "../values/children.js"
import type { Game } from "../values/game.js"
import { type Data, hasComponent, type Key } from "../values/properties.js"
import { addComponent, componentKeysOf } from "./components.js"
import { parseEntity, parseValue } from "./parse.js"
import { componentSlot, disabledSlot, linkSlot, NO_LINK, type Slot, slotAt } from "./slots.js"
import { duplicate, spawn } from "./spawning.js"
import type { UndoSteps } from "./undo-steps.js"

/** A value, and the path to where it goes. */
export type Write = readonly [path: Path, value: unknown]

/** The user's changes. Each finds its target anew by id and path, since the game has run meanwhile. */
export class Editor {
  readonly game: Game
  readonly steps: UndoSteps

  constructor(game: Game, steps: UndoSteps) {
    this.game = game
    this.steps = steps
  }

  get(id: number, path: Path): unknown {
    return expectChild(this.game, this.#entity(id), path).value
  }

  set(id: number, path: Path, value: unknown): void {
    // A component that the game has removed since the last look must not come back.
    this.get(id, path)
    this.setAll(labelOf("Set", id, path), id, [[path, value]])
  }

  /** Writes several values as one step. A path of one name may add that component. */
  setAll(label: string, id: number, writes: readonly Write[]): void {
    const { game } = this
    const entity = this.#entity(id)
    const slots = writes.map(([path]) => slotAt(game, entity, path))
    this.steps.record(game, { label, id, slots }, () =>
      slots.forEach((slot, index) => slot.write(entity, writes[index]![1])),
    )
    // A paused view would go on drawing it part of the way from where it was.
    game.schedule?.teleport(entity)
  }

  /** Points the reference at `path` to the entity whose id was typed. */
  setReference(id: number, path: Path, text: string): void {
    this.set(id, path, parseEntity(this.game.world, text))
  }

  /** Of the component at `path`, or with an empty path, of the entity. */
  setEnabled(id: number, path: Path, enabled: boolean): void {
    const key = path.length === 0 ? undefined : this.#keyAt(id, path)
    const label = labelOf(enabled ? "Enable" : "Disable", id, path)
    this.#write(label, id, disabledSlot(this.game.world, key), !enabled)
  }

  removeEntity(id: number): void {
    this.#entity(id)
    const edit = { label: labelOf("Remove", id), id }
    this.steps.record(this.game, edit, (turnover) => turnover.remove([id]))
  }

  removeComponent(id: number, path: Path): void {
    const { world } = this.game
    const key = this.#keyAt(id, path)
    const slots = [componentSlot(world, key), disabledSlot(world, key)]
    this.steps.record(this.game, { label: labelOf("Remove", id, path), id, slots }, () =>
      world.removeComponent(this.#entity(id), key),
    )
  }

  /** Adds a component and those that it requires. With no text, it starts from a known value. */
  addComponent(id: number, name: string, text: string): void {
    const { game } = this
    const { world, schema } = game
    const entity = this.#entity(id)
    const key = componentKeysOf(game).find((known) => String(known) === name) ?? name
    if (hasComponent(entity, key)) throw new Error(`#${id} has ${name} already.`)
    const input = parseValue(world, text)
    const required = registryFor(world, schema ?? false).requirementsOf(key)
    const missing = [...required, key].filter((one) => !hasComponent(entity, one))
    const slots = missing.map((one) => componentSlot(world, one))
    this.steps.record(game, { label: labelOf("Add", id, [name]), id, slots }, () =>
      addComponent(game, entity, key, input),
    )
  }

  /** Spawns a prefab with the typed overrides, and returns the entity's id if it has stayed. */
  spawn(name: string, text: string): number | undefined {
    const { game } = this
    const overrides = parseValue(game.world, text)
    const edit = { label: `Spawn ${name}` }
    return game.world.id(this.steps.record(game, edit, () => spawn(game, name, overrides)))
  }

  /** Returns the copy's id, if it has stayed. */
  duplicate(id: number): number | undefined {
    const { game } = this
    const edit = { label: labelOf("Duplicate", id) }
    return game.world.id(this.steps.record(game, edit, () => duplicate(game, this.#entity(id))))
  }

  /** Adds a link to the map at `path`, from an entity's id and, after a space, the link's data. */
  addLink(id: number, path: Path, text: string): void {
    const { world } = this.game
    const [name = ""] = text.trim().split(/\s/, 1)
    const targetId = world.id(parseEntity(world, name))!
    const data = parseValue(world, text.trim().slice(name.length))
    const slot = linkSlot(world, this.#keyAt(id, path), targetId)
    if (slot.read(this.#entity(id)) !== NO_LINK) {
      throw new Error(`${path[0]} has #${targetId} already.`)
    }
    this.#write(labelOf("Add to", id, path), id, slot, data)
  }

  removeLink(id: number, path: Path): void {
    const { world } = this.game
    const { target } = expectChild(this.game, this.#entity(id), path)
    const slot = linkSlot(world, this.#keyAt(id, path.slice(0, 1)), world.id(target)!)
    this.#write(labelOf("Remove", id, path), id, slot, NO_LINK)
  }

  #write<Value>(label: string, id: number, slot: Slot<Value>, value: Value): void {
    const entity = this.#entity(id)
    this.steps.record(this.game, { label, id, slots: [slot] }, () => slot.write(entity, value))
  }

  #entity(id: number): Data {
    const entity: Data | undefined = this.game.world.entity(id)
    if (!entity) throw new Error("The entity has left the world.")
    return entity
  }

  #keyAt(id: number, path: Path): Key {
    return expectChild(this.game, this.#entity(id), path).key!
  }
}

/** What the undo button calls an edit. */
export function labelOf(verb: string, id: number, path: Path = []): string {
  return path.length > 0 ? `${verb} ${path.join(".")} of #${id}` : `${verb} #${id}`
}
