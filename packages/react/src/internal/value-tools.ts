// Copying and comparing a user's data. A schema knows more of it, and brings the core's walkers along.
// These stand in where there is none, since the core's would add a sixth to the size of the bindings.
import { TroupeError, type World } from "@troupe-ecs/core"
import { ensure, isMarkedHandle, isObject, schemaToolsOf } from "@troupe-ecs/core/internal"
import { isDeclared, stateOf } from "./world-state.js"

type Data = Record<PropertyKey, any>

/** One of these gives away three's objects and resources, and the platform's. */
const HANDLE_MEMBERS = ["uuid", "dispatchEvent", Symbol.toStringTag]

/** Data with more objects than this may have a cycle, and so has each copied once. */
const LARGEST_TREE = 1000

/** The entities that have left a world in which something lingers. */
const former = /* @__PURE__ */ new WeakSet<object>()

/** From now on, what leaves this world still counts as an entity, and is never copied as data. */
export function rememberLeavers(world: World): void {
  ensure(world.context, former, () => world.onEntityRemoved.subscribe((gone) => former.add(gone)))
}

/** Whether this is an entity, in the world or not. */
export function isEntity(world: World, value: object): boolean {
  return world.has(value) || former.has(value) || isDeclared(world, value)
}

/** Notes that React is about to add this object, so that it counts as an entity from now on. */
export function announce(world: World, entity: object): void {
  stateOf(world).joining.add(entity)
  schemaToolsOf(world)?.announce(entity)
}

/** Whether this is a `Map`, a `Set`, a `Date` or a typed array. */
export function isCollection(value: Data): boolean {
  return [Map, Set, Date].includes(value.constructor as never) || "subarray" in value
}

function isHandle(instance: object): boolean {
  return HANDLE_MEMBERS.some((member) => member in instance)
}

/** Whether this is like three's maths classes, which say themselves how they are copied. */
function isValue(instance: Data): boolean {
  return typeof instance.clone === "function" && "copy" in instance && !isHandle(instance)
}

function isLiteral(value: object): boolean {
  return [Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(value))
}

/** Whether this is an object that does not count by its identity alone. */
function isOpen(world: World, value: unknown): value is Data {
  return isObject(value) && !isMarkedHandle(value) && !isEntity(world, value)
}

/**
 * A deep copy, which shares entities and handles. An instance of an unknown class is shared too,
 * unless the copy is to be the component `name` of an entity. There, what is held twice becomes two.
 */
export function copy<T>(world: World, root: T, name?: string | symbol, isTree = !!name): T {
  const tools = schemaToolsOf(world)
  if (tools) return (name === undefined ? tools.copy(root) : tools.duplicate(name, root)) as T

  const copies = new Map<object, Data>()
  const visit = (value: unknown): any => {
    if (!isOpen(world, value)) return value
    if (isLiteral(value)) return ensure(copies, isTree ? {} : value, () => shallowCopy(value))
    if (isValue(value)) return value.clone()
    if (value instanceof Set) return new Set([...value].map(visit))
    if (value instanceof Map)
      return new Map([...value].map(([key, item]) => [visit(key), visit(item)]))
    if (isCollection(value)) return new (value.constructor as any)(value)
    if (name === undefined || isHandle(value)) return value
    throw new TroupeError(
      "UNKNOWN_CLASS",
      `Cannot copy the ${value.constructor.name} in "initial" of <Component name="${String(name)}">. Pass a function that makes one.`,
    )
  }
  const result = visit(root)
  for (const shell of copies.values()) {
    if (isTree && copies.size > LARGEST_TREE) return copy(world, root, name, false)
    for (const key of Reflect.ownKeys(shell)) shell[key] = visit(shell[key])
  }
  return result
}

function shallowCopy(literal: Data): Data {
  const fields = Array.isArray(literal) ? [...literal] : { ...literal }
  return Object.setPrototypeOf(fields, Object.getPrototypeOf(literal))
}

/** Whether `value` still holds what `copied` was copied with. */
export function equal(world: World, copied: any, value: unknown, seen = new Map()): boolean {
  const tools = schemaToolsOf(world)
  if (tools) return tools.equal(copied, value)

  if (Object.is(copied, value)) return true
  // What the copy has in two places, the value may since have in only one.
  if (seen.has(copied)) return seen.get(copied) === value
  if (!isOpen(world, copied) || !isOpen(world, value)) return false
  if (copied.constructor !== value.constructor) return false
  if (!isLiteral(value) && !isCollection(value) && !isValue(value)) return false
  if (typeof value.equals === "function") return value.equals(copied)
  seen.set(copied, value)
  const [was, is] = [partsOf(copied), partsOf(value)]
  return was.length === is.length && was.every((part, i) => equal(world, part, is[i], seen))
}

function partsOf(data: Data): unknown[] {
  if (data instanceof Date) return [+data]
  return [...(Symbol.iterator in data ? data.entries() : Object.entries(data))].flat()
}
