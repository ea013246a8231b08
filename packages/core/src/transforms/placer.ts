import type { ComponentRegistry } from "../components/registry.js"
import { TroupeError } from "../kernel/index.js"
import { type Placed, type PoseName, writePose } from "../poses/index.js"
import { attempt, rethrow } from "../support/failures.js"
import { EulerCache } from "./euler-cache.js"
import type { Hierarchy, TransformNode } from "./hierarchy.js"
import { missingParts } from "./missing-parts.js"
import { begin, finish, Space } from "./space.js"

/** Works out every pose in the world, parents first. One entity's fault stops only its own branch. */
export class Placer {
  readonly #hierarchy: Hierarchy
  readonly #registry: () => ComponentRegistry
  /** The stamp of a node that this update has placed. One less is a node that waits for its parent. */
  #done = 0
  readonly #waiting: TransformNode[] = []
  readonly #localAngles = new EulerCache()
  readonly #rootAngles = new EulerCache()
  /** The nodes that lack components, each with the parts that it lacks. */
  readonly #incomplete: [TransformNode, number][] = []
  readonly #errors: unknown[] = []

  constructor(hierarchy: Hierarchy, registry: () => ComponentRegistry) {
    this.#registry = registry
    this.#hierarchy = hierarchy
  }

  update(): void {
    this.#placeAll()
    if (this.#incomplete.length === 0 && this.#errors.length === 0) return
    const errors = this.#errors.splice(0)
    if (this.#incomplete.length > 0) attempt(errors, () => this.#complete(errors))
    rethrow(errors)
  }

  /** By itself, so that V8 spends all that it will inline on this loop. */
  #placeAll(): void {
    const { placed } = this.#hierarchy
    const done = (this.#done += 2)
    for (let i = 0; i < placed.length; i++) {
      const node = placed[i]!
      if (node.stamp === done) continue
      if (node.parent !== undefined && node.parent.stamp !== done) this.#placeAncestors(node)
      else this.#place(node)
    }
  }

  /** Places a node, after those above it that are yet to be placed. */
  #placeAncestors(node: TransformNode): void {
    const waiting = this.#waiting
    const done = this.#done
    let at: TransformNode | undefined = node
    for (; at !== undefined && at.stamp < done - 1; at = at.parent) {
      at.stamp = done - 1
      waiting.push(at)
    }
    if (at?.stamp === done - 1) {
      at.broken = true
      this.#errors.push(this.#hierarchy.cycleError())
    }
    // A root has no index, so it goes by that of the first descendant to need it.
    this.#rootAngles.slot = node.index
    while ((at = waiting.pop())) this.#place(at)
  }

  #place(node: TransformNode): void {
    const { entity, parent, index } = node
    node.stamp = this.#done
    if ((node.broken = parent !== undefined && parent.broken)) return
    try {
      this.#localAngles.slot = index
      begin(entity, index >= 0, index >= 0 ? this.#localAngles : this.#rootAngles)
      parent?.space!.place()
      node.space?.keep()
      if (index < 0) return
      const missing = writePose(entity, finish())
      if (missing !== 0) this.#incomplete.push([node, missing])
    } catch (error) {
      node.broken = true
      this.#errors.push(this.#naming(entity, error))
    }
  }

  /** No call of the user's is on the stack to show which entity is at fault. */
  #naming(entity: Placed, error: unknown): unknown {
    const id = this.#hierarchy.world.id(entity)
    if (!(error instanceof TroupeError) || id === undefined) return error
    return new TroupeError(error.code, `Could not place the entity with id ${id}. ${error.message}`)
  }

  /** Adds components through the world, in its order, so that a replay's listeners do the same. */
  #complete(errors: unknown[]): void {
    const { world, members } = this.#hierarchy
    const incomplete = this.#incomplete.splice(0)
    const registry = this.#registry()
    const patches = new Map<Placed | undefined, Placed>()
    for (const [{ entity, parent }, missing] of incomplete) {
      const coming = patches.get(parent?.entity)
      const parentPart = (name: PoseName): unknown => coming?.[name] ?? parent?.entity[name]
      attempt(errors, () => {
        begin(entity, true, this.#localAngles)
        parent?.space!.place()
        const pose = new Space().keep()
        patches.set(entity, missingParts(registry, entity, missing, pose, parentPart))
      })
    }
    const entities = [...patches.keys()].sort((a, b) => world.id(a)! - world.id(b)!)
    world.batch(() => {
      for (const entity of entities) {
        if (members.has(entity)) attempt(errors, () => world.update(entity, patches.get(entity)))
      }
    })
  }
}
