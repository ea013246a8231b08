// The user's changes. Each finds its target anew, since the game has run since it was drawn.
import type { World } from "@troupe-ecs/core"
import { isObject } from "../../internal/checks.js"
import { type Child, childrenOf, componentsOf, propertyOf } from "../values/children.js"
import { type Folds, keyOf, PAGE, type Path } from "../values/outline.js"

export class Editor {
  readonly #world: World
  readonly #id: number
  readonly #folds: Folds

  constructor(world: World, id: number, folds: Folds) {
    this.#world = world
    this.#id = id
    this.#folds = folds
  }

  set(path: Path, value: unknown): void {
    const world = this.#world
    const entity = this.#entity()
    const component = this.#find(path.slice(0, 1))
    if (path.length === 1) return void world.update(entity, component.key!, value)

    const { write, value: previous } = this.#find(path)
    if (!write) throw new Error(`${path.join(".")} is read-only.`)
    try {
      // In place, since a mesh or a body may share the object. The patch lets guards check it.
      world.update(entity, () => {
        write(value)
        return component.write && { [component.key!]: component.value }
      })
    } catch (error) {
      world.update(entity, () => write(previous))
      throw error
    }
  }

  /** Of the component at `path`, or with an empty path, of the entity. */
  setEnabled(path: Path, enabled: boolean): void {
    const entity = this.#entity()
    if (path.length === 0) this.#world[enabled ? "enable" : "disable"](entity)
    else
      this.#world[enabled ? "enableComponent" : "disableComponent"](entity, this.#find(path).key!)
  }

  remove(path: Path): void {
    if (path.length === 0) this.#world.remove(this.#entity())
    else this.#world.removeComponent(this.#entity(), this.#find(path).key!)
  }

  #entity(): any {
    const entity = this.#world.entity(this.#id)
    if (!entity) throw new Error("The entity has left the world.")
    return entity
  }

  #find(path: Path): Child {
    const above = path.slice(0, -1)
    const owner: unknown = above.length === 0 ? this.#entity() : this.#find(above).value
    const limit = this.#folds.get(keyOf(above)) ?? 0
    const siblings =
      above.length === 0
        ? componentsOf(owner as object, Infinity)
        : isObject(owner) && childrenOf(this.#world, owner, Math.max(limit, PAGE))
    const label = path.at(-1)!
    const child = siblings && siblings.shown.find((sibling) => sibling.label === label)
    if (child) return child
    // An axis is on show even if it comes after the first page.
    if (above.length > 0 && isObject(owner) && label in owner) return propertyOf(owner, label)
    throw new Error(`${path.join(".")} is gone.`)
  }
}
