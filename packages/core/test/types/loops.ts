// Checked by `tsc` against the built declarations, and never run.
import { expectTypeOf } from "vitest"
import { createColumns, pluck, World } from "@troupe-ecs/core"

type Vec = { x: number; y: number; z?: number }
type Entity = {
  position?: Vec
  health?: number
  label?: { text: string }
  body?: { x: number; move(): void }
}
const world = new World<Entity>()
const xy = { x: Float32Array, y: Int16Array }

export function pluckTakesObjects() {
  expectTypeOf(pluck(world.with("position"), "position")[0]!.x).toEqualTypeOf<number>()
  expectTypeOf(pluck(world, "position")).toEqualTypeOf<readonly (Vec | undefined)[]>()
  pluck(new World(), "anything")[0].x++
  // @ts-expect-error a primitive
  pluck(world.with("health"), "health")
  // @ts-expect-error misspelt
  pluck(world, "postion")
}

export function layoutsFitTheEntity() {
  const { arrays } = createColumns(world, { position: xy })
  expectTypeOf(arrays.position.x).toExtend<Float32Array>()
  expectTypeOf(arrays.position.y).toExtend<Int16Array>()
  createColumns(new World(), { anything: xy }).arrays.anything.x[0] = 1
  // @ts-expect-error not in the layout
  void arrays.position.z
  // @ts-expect-error a field is missing
  createColumns(world, { position: { x: Float32Array } })
  // @ts-expect-error an unknown field
  createColumns(world, { position: { ...xy, w: Float32Array } })
  // @ts-expect-error misspelt
  createColumns(world, { position: xy, postion: xy })
  // @ts-expect-error a primitive
  createColumns(world, { health: xy })
  // @ts-expect-error not a number
  createColumns(world, { label: { text: Float32Array } })
  // @ts-expect-error a view has no methods
  createColumns(world, { body: { x: Float32Array } })
}
