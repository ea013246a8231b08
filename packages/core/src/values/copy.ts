// Deep copies. Entities, handles and instances of unknown classes, stay shared.
import { isObject, TroupeError } from "../kernel/index.js"
import { type Container, fill } from "./contents.js"
import { MAX_DEPTH } from "./kinds.js"
import type { ValueRules } from "./rules.js"

/** A lattice has no cycle, but far more paths than objects. Past this depth, a walk counts its steps. */
const SHALLOW = 8
const MOST_DEEP_STEPS = 100_000
const GRAPH = Symbol()

/** Hears of each object that a copy would share with the original, and may give one in its place. */
type OnKept = (object: object) => object | void

/**
 * Ordinary data is copied as a tree, so that `{ from: ZERO, to: ZERO }` gives two vectors. Data
 * with cross-references is copied as a graph, of any size: each object once. Calls that are given
 * one `copies` share such a graph.
 */
export function copy<T>(
  value: T,
  rules: ValueRules,
  copies?: Map<object, object>,
  onKept?: OnKept,
): T {
  const tree = copyTree(value, rules, onKept)
  return (tree === GRAPH ? copyGraph(value, rules, copies ?? new Map(), onKept) : tree) as T
}

/** `copy` for what a component is made from. One that leads back to itself is an entity, as a rule. */
export function copyInput(input: unknown, rules: ValueRules): unknown {
  const tree = copyTree(input, rules)
  return tree === GRAPH ? copyGraph(input, rules, new Map(), undefined, input) : tree
}

/** Whether the value has cross-references, so that its parts must not be copied one by one. */
export function isGraph(value: unknown, rules: ValueRules): boolean {
  return !rules.accessTo(value)?.isWhole && copyTree(value, rules) === GRAPH
}

function copyTree(root: unknown, rules: ValueRules, onKept?: OnKept): unknown {
  if (typeof root !== "object") return root
  let depth = 0
  let steps = 0
  const visit = (value: unknown): unknown => {
    if (!isObject(value)) return value
    const access = rules.accessTo(value)
    if (!access) return onKept?.(value) ?? value
    if (access.isWhole) return access.clone(value)
    if (depth > SHALLOW && (depth > MAX_DEPTH || ++steps > MOST_DEEP_STEPS)) throw GRAPH
    const result = access.shell(value)
    depth++
    fill(result, value, access, visit)
    depth--
    return result
  }
  try {
    return visit(root)
  } catch (error) {
    if (error !== GRAPH) throw error
    return GRAPH
  }
}

function copyGraph(
  root: unknown,
  rules: ValueRules,
  copies: Map<object, object>,
  onKept: OnKept | undefined,
  refused?: unknown,
): unknown {
  const unfilled: [object, Container][] = []
  const visit = (value: unknown): unknown => {
    if (!isObject(value)) return value
    const access = rules.accessTo(value)
    if (!access) return onKept?.(value) ?? value
    if (!copies.has(value)) {
      copies.set(value, access.isWhole ? access.clone(value) : access.shell(value))
      if (!access.isWhole) unfilled.push([value, access])
    } else if (value === refused) {
      const message = "The data contains itself. If it is an entity, add it to the world first."
      throw new TroupeError("LIMIT_EXCEEDED", message)
    }
    return copies.get(value)
  }
  const result = visit(root)
  for (const [source, access] of unfilled) fill(copies.get(source)!, source, access, visit)
  return result
}
