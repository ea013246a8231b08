import type { World } from "@troupe-ecs/core"
import { isObject } from "./checks.js"
import { stateOf } from "./world-state.js"

/** A plain object or an array: what is written inline, and so is new in every render. */
export type Literal = Record<PropertyKey, unknown>

/** Whether a value is a literal. An entity is not, even outside the world: it counts by identity. */
export function isData(world: World, value: any): value is Literal {
  const { joining, owned } = stateOf(world)
  return (
    isObject(value) &&
    [Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(value)) &&
    !(world.has(value) || joining.has(value) || owned.has(value))
  )
}

export function shallowCopy(literal: Literal): Literal {
  return (Array.isArray(literal) ? literal.slice() : { ...literal }) as Literal
}

export function shallowEqual(a: object, b: object): boolean {
  const keys = Reflect.ownKeys(a) as (keyof object)[]
  return (
    keys.length === Reflect.ownKeys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && Object.is(a[key], b[key]))
  )
}

/** Copies literals at every depth, but shares entities. `other` stands in for what is no literal. */
export function deepCopy(
  world: World,
  value: unknown,
  other = (value: any): unknown => value,
): unknown {
  const copies = new Map<Literal, Literal>()
  const visit = (original: unknown): unknown => {
    if (!isData(world, original)) return other(original)
    if (!copies.has(original)) copies.set(original, shallowCopy(original))
    return copies.get(original)
  }
  const root = visit(value)
  for (const copy of copies.values()) {
    for (const key of Reflect.ownKeys(copy)) copy[key] = visit(copy[key])
  }
  return root
}
