import { ensure, type Key, TroupeError, type World } from "../kernel/index.js"
import { expectBucket, expectOptions, expectWorld, wrong } from "../support/arguments.js"
import type { NumberArray } from "./column-view.js"
import { ValueRules } from "../values/rules.js"
import { ColumnStore } from "./column-store.js"
import { Column } from "./column.js"
import { COLUMNS } from "./columns-of.js"
import { parseLayout } from "./layout.js"
import type { ArrayType, ColumnLayout, Columns, ColumnsOptions, ExactLayout } from "./types.js"

/** The most entities that a world can hold, since that is where a `Map` ends in V8. */
const MAX_CAPACITY = 2 ** 24

/**
 * Moves the numbers of some components into typed arrays, for the fastest loops. An entity's
 * component becomes a view of its row, so a value that you give it is copied, not kept.
 */
export function createColumns<E extends object, const L extends ColumnLayout<E>>(
  world: World<E>,
  layout: L & ExactLayout<L, E>,
  options?: ColumnsOptions,
): Columns<E, L> {
  expectWorld(world)
  expectOptions(options, "createColumns", ["capacity", "shared"])
  const { capacity = 100_000, shared = false } = options ?? {}
  if (!Number.isInteger(capacity) || capacity < 1 || capacity > MAX_CAPACITY) {
    throw wrong("the capacity", capacity, `a whole number from 1 to ${MAX_CAPACITY}`)
  }
  if (shared && typeof SharedArrayBuffer === "undefined") {
    throw new TroupeError(
      "INVALID_STATE",
      "Shared columns need SharedArrayBuffer. Serve the page with the headers Cross-Origin-Opener-Policy: same-origin and Cross-Origin-Embedder-Policy: require-corp.",
    )
  }
  const byName = ensure(world.context, COLUMNS, () => new Map()) as Map<Key, Column>
  const components = parseLayout(layout).map(([name, fields]) => {
    if (byName.has(name)) {
      throw new TroupeError(
        "DUPLICATE_NAME",
        `${String(name)} is in columns already. Use those, or stop them first.`,
      )
    }
    const arrays = Object.entries(fields).map(([field, type]) => [
      field,
      allocate(type, capacity, shared),
    ])
    return [name, Object.fromEntries(arrays) as Record<string, NumberArray>] as const
  })

  let stopped = false
  const columns: Columns = {
    arrays: Object.fromEntries(components),
    capacity,
    rows(bucket) {
      expectBucket(bucket)
      if (bucket.world !== world) {
        throw new TroupeError(
          "INVALID_ARGUMENT",
          "This bucket is of another world than the columns. Pass one of theirs.",
        )
      }
      if (stopped)
        throw new TroupeError("INVALID_STATE", "These columns have been stopped. Create new ones.")
      return store.rows(bucket)
    },
    rowOf: (entity) => (stopped ? -1 : store.rowOf(entity)),
    entityAt: (row) => (stopped ? undefined : store.table.entityAt(row)),
    stop() {
      if (stopped) return
      stopped = true
      for (const [name] of components) byName.delete(name)
      store.stop()
    },
  }
  const rules = new ValueRules(world)
  const list = components.map(([name]) => new Column(name, columns, rules))
  const store = new ColumnStore(world, list, capacity)
  store.start(() => list.forEach((column) => byName.set(column.key, column)))
  return columns as Columns<E, any>
}

function allocate(type: ArrayType, capacity: number, shared: boolean): NumberArray {
  if (!shared) return new type(capacity)
  return Reflect.construct(type, [new SharedArrayBuffer(capacity * new type(0).BYTES_PER_ELEMENT)])
}
