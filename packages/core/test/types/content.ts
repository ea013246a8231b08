// Checked by `tsc` against the built declarations, and never run.
import { expectTypeOf } from "vitest"
import {
  createSchema,
  defineRelation,
  type Pool,
  type Prefab,
  restore,
  type Save,
  type SaveOptions,
  type Schema,
  snapshot,
  type With,
  World,
} from "@troupe-ecs/core"

type Vec = { x: number; y: number }
declare class Vector {
  x: number
  y: number
  copy(other: Vec): this
}
declare class Mesh {
  dispose(): void
}
type Entity = {
  position?: Vec
  velocity?: Vector
  size?: Vector
  range?: [number, number]
  gun?: { ammo: { now: number; max: number } }
  health?: number
  state?: "idle" | "run"
  player?: true
  mesh?: Mesh
  parent?: Entity
  dead?: boolean
  hit?: (damage: number) => void
}

const world = new World<Entity>()
const family = defineRelation(world, "parent", { cascade: true })
const schema = createSchema(
  world,
  {
    position: { defaults: { x: 0, y: 0 } },
    velocity: {
      create: (v?: Vec) => new Vector().copy(v ?? { x: 0, y: 0 }),
      encode: ({ x, y }) => ({ x, y }),
      requires: ["position"],
    },
    size: { class: Vector },
    range: { create: (from: number, to: number) => [from, to] },
    player: { defaults: true },
    state: { defaults: "idle" },
    mesh: { transient: true, onRemove: (mesh, entity) => entity.player ?? mesh.dispose() },
  },
  { hierarchy: family },
)
createSchema(world, {}, { classes: { Vector } })
// @ts-expect-error -- an instance is not its class
createSchema(world, {}, { classes: { Vector: new Vector() } })
expectTypeOf(schema.prefabOf({})).toEqualTypeOf<Prefab<Entity> | undefined>()
const enemy = schema.prefab({ components: { health: 1, state: "idle" } })
const armed = schema.prefab({ components: { gun: { ammo: { now: 1, max: 1 } } } })

export function relations(entity: Entity) {
  expectTypeOf(family.sources(entity).first!.parent).toExtend<Entity>()
  expectTypeOf(family.ancestors(entity)).toEqualTypeOf<Entity[]>()
  // @ts-expect-error: a misspelt name
  defineRelation(world, "parnet")
}

export function definitions() {
  // @ts-expect-error: a misspelt name
  createSchema(world, { player: { defaults: true }, postion: { defaults: { x: 0, y: 0 } } })
  // @ts-expect-error: a misspelt option
  createSchema(world, { health: { defaults: 1, transent: true } })
  // @ts-expect-error: defaults are a whole value
  createSchema(world, { position: { defaults: { x: 0 } } })
  // @ts-expect-error: create returns the value
  createSchema(world, { health: { create: () => "full" } })
  // @ts-expect-error: a misspelt requirement
  createSchema(world, { health: { requires: ["postion"] } })
}

export function ensure(entity: Entity) {
  expectTypeOf(schema.ensure(entity, "position", { x: 5 })).toEqualTypeOf<Vec>()
  expectTypeOf(schema.ensure(entity, "velocity")).toEqualTypeOf<Vector>()
  schema.ensure(entity, "range", 1, 2)
  schema.ensure(entity, "size", { x: 1 })
  schema.ensure(entity, "player")
  schema.ensure(entity, "health", 3)
  // @ts-expect-error: it has no default
  schema.ensure(entity, "health")
  // @ts-expect-error: create takes two arguments
  schema.ensure(entity, "range", 1)
}

export function prefabs() {
  const tank = schema.prefab({
    name: "tank",
    extends: [enemy, armed],
    components: {
      velocity: { x: 1, y: 0 },
      gun: { ammo: { max: 9 } },
      get dead(): boolean {
        return this.health <= 0
      },
      hit(damage) {
        this.health -= damage
      },
    },
    children: [armed],
    disabled: ["gun"],
    setup: (entity) => entity.position.x + entity.gun.ammo.max,
  })
  const spawned = tank.spawn({ position: { x: 3 }, velocity: { y: 1 }, parent: enemy.spawn() })
  expectTypeOf(spawned.health).toEqualTypeOf<number>()
  expectTypeOf(spawned.position.x).toEqualTypeOf<number>()
  expectTypeOf(spawned.velocity).toExtend<Vector>()
  expectTypeOf(spawned.mesh).toEqualTypeOf<Mesh | undefined>()
  spawned.hit(1)
  spawned.state = "run"
  world.remove(spawned)
  world.add(enemy.build())
  expectTypeOf(tank.pool(5).spawn({ velocity: new Vector() })).toEqualTypeOf(spawned)
  expectTypeOf(schema.clone(spawned)).toEqualTypeOf(spawned)
  expectTypeOf(schema.prefab({ extends: [tank] }).spawn().health).toEqualTypeOf<number>()
  expectTypeOf(schema.prefab({}).spawn().health).toEqualTypeOf<number | undefined>()

  // @ts-expect-error: a misspelt override
  tank.spawn({ helth: 1 })
  // @ts-expect-error: a misspelt field
  tank.spawn({ position: { z: 1 } })
  // @ts-expect-error: there is nothing to merge half a gun into
  enemy.spawn({ gun: { ammo: { now: 1 } } })
  // @ts-expect-error: nor here
  schema.prefab({ components: { gun: {} } })
  // @ts-expect-error: a misspelt component
  schema.prefab({ components: { health: 1, helth: 1 } })
  // @ts-expect-error: a wrong value
  schema.prefab({ components: { state: "fly" } })
}

export function annotations() {
  const wide: [Schema, Schema<Entity>] = [schema, schema]
  const kinds: Prefab<Entity>[] = [enemy, armed]
  const pool: Pool<With<Entity, "health">> = enemy.pool()
  schema.prefab({ extends: kinds }).spawn()
}

export function untypedWorld() {
  const loose = createSchema(new World(), { a: { defaults: 1, onAdd: (value) => value.any } })
  loose.prefab({ components: { b: { c: 1 } } }).spawn({ d: 1 }).e = loose.ensure({}, "f", 1)
}

export function saves() {
  const options: SaveOptions<Entity> = {
    schema,
    filter: (entity) => !entity.mesh,
    gameVersion: 2,
    migrate(save) {
      for (const { components } of save.entities) components.health ??= components.hp
    },
  }
  expectTypeOf(snapshot(world, options)).toEqualTypeOf<Save>()
  expectTypeOf(restore(world, "{}", { schema })).toEqualTypeOf<Map<number, Entity>>()
  world.add(schema.decode(schema.encode(enemy.spawn())))
  expectTypeOf(schema.decode({}, enemy.spawn()).health).toEqualTypeOf<number>()
  // @ts-expect-error: a misspelt component
  snapshot(world, { filter: (entity) => entity.bulet })
  // @ts-expect-error: an empty storage slot is no save
  restore(world, null)
}
