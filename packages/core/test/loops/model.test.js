// F1 to F3, against a model in which components are plain numbers and nothing is cached.
import fc from "fast-check"
import { expect, test } from "vitest"
import { createColumns, pluck, World } from "../../src/index.js"
import { churn } from "../support/index.js"

const COUNT = 70
const CAPACITY = 60
const LAYOUT = { p: { x: Float64Array, y: Int16Array }, v: { x: Float32Array } }
const NAMES = ["p", "v", "object"]
const KINDS = ["add", "add", "add", "remove", "reinsert", "set", "set", "unset", "assign", "share"]
const MORE = ["write", "writeRow", "toggle", "read", "read", "sync", "churn"]

const steps = fc.array(
  fc.record({
    kind: fc.constantFrom(...KINDS, ...MORE),
    from: fc.nat(COUNT - 1),
    length: fc.constantFrom(1, 1, 3, 40),
    name: fc.constantFrom(...NAMES),
    n: fc.nat(50),
  }),
  { maxLength: 50, size: "max" },
)

const isEven = (e) => e.key % 2 === 0
const numbers = (name, x) => (name === "p" ? { x, y: 0 } : { x })
const same = (a, b) => a.length === b.length && a.every((value, i) => value === b[i])
const text = JSON.stringify

function play(program, listening) {
  const world = new World()
  const buckets = [world, world.with("p"), world.with("object").without("v"), world.where(isEven)]
  const problems = []
  const must = (ok, what) => ok || problems.push(what)
  // Subscribed ahead of the columns, which must be right for the first listener too.
  if (listening) {
    world.onEntityAdded.subscribe(() => read(buckets[1]))
    world.onSync.subscribe(() => ((lent = []), read(buckets[1])))
  }
  const columns = createColumns(world, LAYOUT, { capacity: CAPACITY })
  const entities = Array.from({ length: COUNT }, (_, key) => ({ key }))
  const model = entities.map(() => ({}))
  const lastId = []
  /** Which id has had each row since the last sync, and the reverse. */
  let owners = new Map()
  const rowOfId = new Map()
  let lent = []
  /** Views that were taken from their entities, and the numbers that they had then. */
  const detached = new Map()

  function read(bucket) {
    const members = bucket.entities
    const lists = [columns.rows(bucket), pluck(bucket, "object"), pluck(bucket, "p")]
    const wanted = [columns.rowOf, (e) => e.object, (e) => e.p].map((of) => members.map(of))
    lists.forEach((list, i) => {
      must(same(list, wanted[i]), `list ${i} is out of step`)
      lent.push([list, wanted[i]])
    })
  }

  /** Runs a change that gives the entity a component, unless the model has no row for it. */
  function tryWith(e, names, id, change) {
    const needsRow = names.some((name) => name in LAYOUT) && ![...owners.values()].includes(id)
    const isFull = needsRow && owners.size === CAPACITY
    const before = text(e)
    try {
      change()
      must(!isFull, "a full table took an entity")
      return true
    } catch (error) {
      must(isFull && error.code === "LIMIT_EXCEEDED" && text(e) === before, error)
      return false
    }
  }

  function perform(kind, e, name, n) {
    const data = model[e.key]
    const id = world.id(e)
    const held = Object.keys(data)
    if (kind === "add" && !id) {
      if (!data[name]) [e[name], data[name]] = [numbers(name, n), numbers(name, n)]
      tryWith(e, Object.keys(data), 0, () => world.add(e))
    } else if (kind === "reinsert" && !id && lastId[e.key]) {
      const entry = { entity: e, id: lastId[e.key] }
      tryWith(e, held, entry.id, () => world.reinsert([entry]))
      // One that returns with nothing to store needs no row, and keeps none past the sync.
      if (!data.p && !data.v) rowOfId.delete(entry.id)
    } else if (!id) return
    else if (kind === "remove") world.remove(e)
    else if (kind === "set" || kind === "assign" || kind === "share") {
      const other = entities[(e.key + n) % COUNT]
      const value = kind === "share" && name in LAYOUT && other[name] ? other[name] : { x: n }
      const wanted = { ...numbers(name, 0), ...value }
      const assign = () => world.update(e, () => void (e[name] = value))
      const change = kind === "assign" ? assign : () => world.update(e, name, value)
      if (tryWith(e, [name], id, change)) data[name] = wanted
    } else if (kind === "unset") {
      world.removeComponent(e, name)
      delete data[name]
    } else if (kind === "toggle") world[world.isEnabled(e) ? "disable" : "enable"](e)
    else if (kind === "write" && e[name]) e[name].x = data[name].x = n
    else if (kind === "writeRow" && e[name] && name in LAYOUT) {
      columns.arrays[name].x[columns.rowOf(e)] = data[name].x = n
    }
  }

  function verify(e) {
    const id = world.id(e)
    const row = columns.rowOf(e)
    for (const name of NAMES) must(text(e[name]) === text(model[e.key][name]), `${name} is wrong`)
    if (!id) return must(row === -1, "a removed entity has a row")
    lastId[e.key] = id
    if (row < 0) return must(!e.p && !e.v && !rowOfId.has(id), "a row is missing")
    must((owners.get(row) ?? id) === id && (rowOfId.get(id) ?? row) === row, "a row has moved")
    must(columns.entityAt(row) === e, "entityAt is wrong")
    owners.set(row, id)
    rowOfId.set(id, row)
    for (const name in LAYOUT) {
      if (e[name]) must(columns.arrays[name].x[row] === e[name].x, "the view and the array differ")
    }
  }

  for (const { kind, from, length, name, n } of program) {
    if (kind === "read") read(buckets[n % buckets.length])
    else if (kind === "churn") churn(world, listening ? 20 : 2400)
    else if (kind === "sync") {
      lent = []
      world.sync()
      for (const id of rowOfId.keys()) if (!world.entity(id)) rowOfId.delete(id)
      owners = new Map([...owners].filter(([, id]) => rowOfId.has(id)))
    } else {
      for (let i = 0; i < length; i++) {
        const e = entities[(from + 3 * i) % COUNT]
        const before = world.has(e) ? [e.p, e.v].filter(Boolean).map((v) => [v, text(v)]) : []
        perform(kind, e, name, n)
        for (const [view, kept] of before) {
          if (!world.has(e) || (view !== e.p && view !== e.v)) detached.set(view, kept)
        }
        // Only the very life that had a view gets it back.
        if (kind === "reinsert" && world.has(e))
          for (const view of [e.p, e.v]) detached.delete(view)
        verify(e)
      }
    }
    entities.forEach(verify)
    for (const [list, wanted] of lent) must(same(list, wanted), "a list changed before the sync")
    for (const [view, kept] of detached) must(text(view) === kept, "a detached view changed")
  }
  buckets.forEach(read)
  return problems
}

test("random programs keep lists in step, numbers in one place, and rows where they are", () => {
  fc.assert(
    fc.property(steps, fc.boolean(), (program, listening) => {
      expect(play(program, listening)).toEqual([])
    }),
    { seed: 12, numRuns: Number(process.env.RUNS ?? 150) },
  )
})
