// The loops over typed arrays. Troupe's columns and bitECS run the very same code.
import { COMPONENTS, DELTA } from "./rules.js"

export const FIELDS = { pos: { x: 0.5, y: 0.5 }, ...COMPONENTS }

/** `FIELDS`, with `make()` in the place of each number. */
export function perField(make) {
  const of = (fields) => Object.fromEntries(Object.keys(fields).map((field) => [field, make()]))
  return Object.fromEntries(Object.entries(FIELDS).map(([name, fields]) => [name, of(fields)]))
}

/** `rowsOf(query)` gives the indexes into `arrays` for one of `queries`. */
export function typedSystems(arrays, queries, rowsOf) {
  const systems = [
    () => {
      const rows = rowsOf(queries.moving)
      const { pos, vel } = arrays
      for (let i = 0; i < rows.length; i++) {
        pos.x[rows[i]] += vel.x[rows[i]] * DELTA
        pos.y[rows[i]] += vel.y[rows[i]] * DELTA
      }
    },
    () => {
      const rows = rowsOf(queries.health)
      const { now, regen } = arrays.health
      for (let i = 0; i < rows.length; i++) now[rows[i]] += regen[rows[i]] * DELTA
    },
    () => {
      const rows = rowsOf(queries.mana)
      const { now, regen } = arrays.mana
      for (let i = 0; i < rows.length; i++) now[rows[i]] += regen[rows[i]] * DELTA
    },
    () => {
      const rows = rowsOf(queries.heat)
      const { level, cooling } = arrays.heat
      for (let i = 0; i < rows.length; i++) level[rows[i]] -= cooling[rows[i]] * DELTA
    },
    () => {
      const rows = rowsOf(queries.spin)
      const { angle, rate } = arrays.spin
      for (let i = 0; i < rows.length; i++) angle[rows[i]] += rate[rows[i]] * DELTA
    },
    () => {
      const rows = rowsOf(queries.age)
      const { seconds, speed } = arrays.age
      for (let i = 0; i < rows.length; i++) seconds[rows[i]] += speed[rows[i]] * DELTA
    },
    () => {
      const rows = rowsOf(queries.fade)
      const { alpha, rate } = arrays.fade
      for (let i = 0; i < rows.length; i++) alpha[rows[i]] -= rate[rows[i]] * DELTA
    },
    () => {
      const rows = rowsOf(queries.fuel)
      const { left, burn } = arrays.fuel
      for (let i = 0; i < rows.length; i++) left[rows[i]] -= burn[rows[i]] * DELTA
    },
    () => {
      const rows = rowsOf(queries.charge)
      const { level, rate } = arrays.charge
      for (let i = 0; i < rows.length; i++) level[rows[i]] += rate[rows[i]] * DELTA
    },
  ]
  return () => systems.forEach((system) => system())
}
