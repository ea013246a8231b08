import { isObject } from "./checks.js"

/** A plain object or an array: what is written inline, and so is new in every render. */
export type Literal = Record<PropertyKey, unknown>

export function isLiteral(value: unknown): value is Literal {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === Array.prototype || prototype === null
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

/** Copies, at every depth, the values that pass `isData`, and shares the rest. */
export function deepCopy(value: unknown, isData: (value: unknown) => value is Literal): unknown {
  const copies = new Map<Literal, Literal>()
  const visit = (original: unknown): unknown => {
    if (!isData(original)) return original
    if (!copies.has(original)) copies.set(original, shallowCopy(original))
    return copies.get(original)
  }
  const root = visit(value)
  for (const copy of copies.values()) {
    for (const key of Reflect.ownKeys(copy)) copy[key] = visit(copy[key])
  }
  return root
}
