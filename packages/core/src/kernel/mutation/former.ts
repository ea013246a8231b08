// Outside the world, a removed entity looks like any other data, and must not be copied or sent as that.
// Only a process with a schema, a history or a host needs to tell them apart.
import { Stamp } from "../base/stamp.js"

/**
 * A private field, which no other code can see, costs a fifth of an entry in a `WeakSet`. But it gives
 * the object another hidden class and slows `world.add`, so those that are expected back are listed.
 */
class Marked extends Stamp {
  readonly #isFormer = true

  static add(entity: object): object {
    return new Marked(entity)
  }

  static has(value: object): boolean {
    return #isFormer in value && value.#isFormer
  }
}

const listed = /* @__PURE__ */ new WeakSet<object>()
let listsAll = false

/** What every world calls with an object that it has removed. */
export let noteRemoval: ((entity: object) => void) | undefined

/** From now on, every world remembers the objects that it removes. */
export function rememberFormerEntities({ anyMayReturn = false } = {}): void {
  noteRemoval = remember
  listsAll ||= anyMayReturn
}

/** Spares the mark for an entity that is going to come and go. */
export function expectBack(entity: object): void {
  listed.add(entity)
}

/** Whether a world has removed this object since `rememberFormerEntities`, or expects it back. */
export function isFormerEntity(value: object): boolean {
  return listed.has(value) || Marked.has(value)
}

function remember(entity: object): void {
  if (isFormerEntity(entity)) return
  if (listsAll || !Object.isExtensible(entity)) listed.add(entity)
  else Marked.add(entity)
}
