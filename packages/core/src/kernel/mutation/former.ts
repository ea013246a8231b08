// Outside the world, a removed entity looks like any other data, and must not be copied or sent as that.
// Remembering one costs a good part of a spawn, so only a process with a schema, a history or a host does it.

let former: WeakSet<object> | undefined

/** From now on, every world remembers the objects that it removes. */
export function rememberFormerEntities(): void {
  former ??= new WeakSet()
}

export function noteRemoval(entity: object): void {
  former?.add(entity)
}

/** Whether a world has removed this object since `rememberFormerEntities`. */
export function isFormerEntity(value: object): boolean {
  return former !== undefined && former.has(value)
}
