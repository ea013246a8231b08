import { type Child, childAt, type Path } from "../values/children.js"
import type { Game } from "../values/game.js"
import { hasComponent, type Key } from "../values/properties.js"
import { parseEntity, parseValue } from "./parse.js"
import { duplicate, spawn } from "./spawning.js"
import { UndoSteps } from "./undo-steps.js"

/** The user's changes. Each finds its target anew by id and path, since the game has run meanwhile. */
export class Editor {
  readonly steps: UndoSteps
  readonly #game: Game

  constructor(game: Game) {
    this.#game = game
    this.steps = new UndoSteps(game.history)
  }

  get(id: number, path: Path): unknown {
    return this.#find(id, path).value
  }

  set(id: number, path: Path, value: unknown): void {
    const { world, schedule } = this.#game
    const entity = this.#entity(id)
    this.#edit("Set", id, path, () => {
      if (path.length === 1) world.update(entity, this.#find(id, path).key!, value)
      else this.#setInPlace(id, path, value)
    })
    // A paused view would go on drawing it part of the way from where it was.
    schedule?.teleport(entity)
  }

  /** Points the reference at `path` to the entity whose id was typed. */
  setReference(id: number, path: Path, text: string): void {
    this.set(id, path, parseEntity(this.#game.world, text))
  }

  /** Of the component at `path`, or with an empty path, of the entity. */
  setEnabled(id: number, path: Path, enabled: boolean): void {
    const { world } = this.#game
    const entity = this.#entity(id)
    const verb = enabled ? "enable" : "disable"
    this.#edit(enabled ? "Enable" : "Disable", id, path, () => {
      if (path.length === 0) world[verb](entity)
      else world[`${verb}Component`](entity, this.#find(id, path).key!)
    })
  }

  /** The component at `path`, or with an empty path, the entity. */
  remove(id: number, path: Path): void {
    const { world } = this.#game
    this.#edit("Remove", id, path, () => {
      if (path.length === 0) world.remove(this.#entity(id))
      else world.removeComponent(this.#entity(id), this.#find(id, path).key!)
    })
  }

  /** Makes a component by the schema, from the typed input. A name that it does not define is a tag. */
  addComponent(id: number, name: string, text: string): void {
    const { world, schema } = this.#game
    const entity = this.#entity(id)
    const key = schema!.components.find((known) => String(known) === name)
    if (hasComponent(entity, (key ?? name) as Key)) throw new Error(`#${id} has ${name} already.`)
    const typed = parseValue(world, text)
    const input = typed === undefined && key === undefined ? true : typed
    this.#edit("Add", id, [name], () => schema!.ensure(entity, key ?? name, input))
  }

  /** Spawns a prefab with the typed overrides, and returns the entity's id if it has stayed. */
  spawn(name: string, text: string): number | undefined {
    const { world } = this.#game
    const overrides = parseValue(world, text)
    return world.id(this.steps.record(`Spawn ${name}`, () => spawn(this.#game, name, overrides)))
  }

  /** Returns the copy's id, if it has stayed. */
  duplicate(id: number): number | undefined {
    const copy = this.#edit("Duplicate", id, [], () => duplicate(this.#game, this.#entity(id)))
    return this.#game.world.id(copy)
  }

  /** Adds a link to the map at `path`, from an entity's id and, after a space, the link's data. */
  addLink(id: number, path: Path, text: string): void {
    const { world } = this.#game
    const [name = ""] = text.trim().split(/\s/, 1)
    const target = parseEntity(world, name)
    const data = parseValue(world, text.trim().slice(name.length))
    const { key, value } = this.#find(id, path)
    const links = new Map(value as Map<object, unknown>)
    if (links.has(target)) throw new Error(`${path[0]} has #${world.id(target)} already.`)
    this.#edit("Add to", id, path, () =>
      world.update(this.#entity(id), key!, links.set(target, data)),
    )
  }

  removeLink(id: number, path: Path): void {
    const { key, value } = this.#find(id, path.slice(0, 1))
    const links = new Map(value as Map<unknown, unknown>)
    links.delete(this.#find(id, path).target)
    this.#edit("Remove", id, path, () => this.#game.world.update(this.#entity(id), key!, links))
  }

  #edit<Result>(verb: string, id: number, path: Path, change: () => Result): Result {
    const subject = path.length > 0 ? `${path.join(".")} of #${id}` : `#${id}`
    return this.steps.record(`${verb} ${subject}`, change)
  }

  /** A mesh or a body may share the object, so it is not replaced. */
  #setInPlace(id: number, path: Path, value: unknown): void {
    const { world } = this.#game
    const entity = this.#entity(id)
    const component = this.#find(id, path.slice(0, 1))
    const { write, value: previous } = this.#find(id, path)
    if (!write) throw new Error(`${path.join(".")} is read-only.`)
    try {
      world.update(entity, () => {
        write(value)
        if (typeof value === "number") this.#checkStored(entity, path, value)
        // The patch lets guards check it.
        return component.write && { [component.key!]: component.value }
      })
    } catch (error) {
      world.update(entity, () => write(previous))
      throw error
    }
  }

  /** Typed arrays, and so columns, wrap or cut a number that does not fit. A setter may mean to. */
  #checkStored(entity: object, path: Path, value: number): void {
    const stored = childAt(this.#game, entity, path)?.value
    const owner = childAt(this.#game, entity, path.slice(0, -1))?.value
    // A view of columns looks like a plain object that takes no new field.
    const isTyped = ArrayBuffer.isView(owner) || !Object.isExtensible(owner)
    const fits = !isTyped || stored === value || stored === Math.fround(value)
    if (fits && stored !== Infinity && stored !== -Infinity) return
    throw new Error(`${path.join(".")} cannot hold ${value}: it would become ${String(stored)}.`)
  }

  #entity(id: number): any {
    const entity: unknown = this.#game.world.entity(id)
    if (!entity) throw new Error("The entity has left the world.")
    return entity
  }

  #find(id: number, path: Path): Child {
    const child = childAt(this.#game, this.#entity(id), path)
    if (!child) throw new Error(`${path.join(".")} is gone.`)
    return child
  }
}
