import { addComponent, addEntity, createWorld, query, removeEntity } from "bitecs"
import { NAMES } from "./rules.js"
import { FIELDS, perField, typedSystems } from "./typed.js"

export function arrays(kinds, count) {
  const world = createWorld()
  const stores = perField(() => new Float64Array(count + 100))
  const queries = Object.fromEntries(NAMES.map((name) => [name, [stores[name]]]))
  queries.moving = [stores.pos, stores.vel]
  const plans = kinds.map((names) =>
    ["pos", ...names].map((name) => ({
      store: stores[name],
      starts: Object.entries(FIELDS[name]).map(([field, value]) => ({
        array: stores[name][field],
        value,
      })),
    })),
  )
  const sumOf = (store) =>
    Object.values(store).reduce(
      (sum, array) => query(world, [store]).reduce((n, id) => n + array[id], sum),
      0,
    )
  return {
    spawn(kind) {
      const id = addEntity(world)
      for (const { store, starts } of plans[kind]) {
        addComponent(world, id, store)
        for (const { array, value } of starts) array[id] = value
      }
      return id
    },
    remove: (id) => removeEntity(world, id),
    systems: typedSystems(stores, queries, (terms) => query(world, terms)),
    total: () => Object.values(stores).reduce((sum, store) => sum + sumOf(store), 0),
  }
}
