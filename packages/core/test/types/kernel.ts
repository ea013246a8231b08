// Checked by `tsc` against the built declarations, and never run.
import { expectTypeOf } from "vitest"
import {
  type Bucket,
  type Query,
  type Strict,
  type With,
  type Without,
  World,
} from "@troupe-ecs/core"

type Vec = { x: number; y: number }
type Entity = {
  position?: Vec
  velocity?: Vec
  health?: number
  frozen?: true
  state?: "idle" | "run"
  target?: Entity | null
}
const world = new World<Entity>()
const origin = { x: 0, y: 0 }

export function queriesNarrow() {
  for (const e of world.with("position", "target").without("frozen")) {
    expectTypeOf(e.position.x).toEqualTypeOf<number>()
    expectTypeOf(e.health).toEqualTypeOf<number | undefined>()
    e.target = null
    world.remove(e)
    world.addComponent(e, "frozen", true).position.x++
    // @ts-expect-error it is known to be absent
    void e.frozen
  }
  // @ts-expect-error misspelt
  world.with("postion")
  // @ts-expect-error misspelt
  world.withAny("health", "frozn")
  // @ts-expect-error read-only
  world.entities.push({})

  const wide: Bucket<Entity> = world.with("health").where((e) => e.health > 0)
  const team: Query<With<Entity, "health">> = world
    .with("health")
    .groupBy((e) => e.health)
    .get(1)
  // @ts-expect-error the key is a number
  world.groupBy((e) => e.health).get("1")
  // @ts-expect-error a wide bucket is no narrow one
  const narrow: Bucket<With<Entity, "health">> = world
}

export function addTypesWhatItWasGiven() {
  const ship = world.add({ position: origin, health: 3 })
  expectTypeOf(ship.health).toEqualTypeOf<number>()
  expectTypeOf(ship.velocity).toEqualTypeOf<Vec | undefined>()
  world.add({ state: "idle" }).state = "run"
  world.queue.add({ health: 1 }).health++
  ;[ship, {} as Entity].forEach(world.add)
  ;[ship].forEach(world.remove)
  world.add({}, { disabled: ["health"] })
  // @ts-expect-error misspelt
  world.add({ position: origin, helth: 3 })
  // @ts-expect-error misspelt
  world.queue.add({ position: origin, helth: 3 })
  // @ts-expect-error the wrong type
  world.add({ health: "3" })
  // @ts-expect-error misspelt
  world.add({}, { disabled: ["helth"] })
  // @ts-expect-error misspelt
  world.queue.add({}, { disabled: ["helth"] })
  // @ts-expect-error no object
  world.add(7)
}

export function changesAreChecked(e: Entity) {
  expectTypeOf(world.addComponent(e, "health", 1).health).toEqualTypeOf<number>()
  world.update(e, { health: undefined, state: "run" })
  world.update(e, "health", undefined)
  world.update(e, () => ({ state: "run" }))
  world.update(world.add({ health: 1 }), (ship) => ship.health--)
  world.onComponentChanged("health").subscribe((_, value) => {
    expectTypeOf(value).toEqualTypeOf<number | undefined>()
  })
  // @ts-expect-error misspelt
  world.update(e, { health: 1, frozn: true })
  // @ts-expect-error misspelt
  world.queue.update(e, { health: 1, frozn: true })
  // @ts-expect-error misspelt
  world.update(e, "helth", 1)
  // @ts-expect-error the wrong type
  world.addComponent(e, "health", "full")
  // @ts-expect-error that would be no component
  world.addComponent(e, "health", undefined)
  // @ts-expect-error only the world emits
  world.onEntityAdded.emit(e)
}

export function namesOfAnyKindMix() {
  const secret = Symbol()
  const mixed = new World<{ name?: string; 7?: number; [secret]?: true }>()
  expectTypeOf(mixed.with("name", 7, secret).first![7]).toEqualTypeOf<number>()
  expectTypeOf(mixed.with<"name">("name").first!.name).toEqualTypeOf<string>()
  mixed.withAny(7, secret).without("name", 7)
}

export function unionsDistribute() {
  type Ship = { kind: "ship"; speed: number; name?: string }
  type Rock = { kind: "rock"; mass: number; name?: string; speed?: never }
  const space = new World<Ship | Rock>()
  expectTypeOf(space.with("speed").first!.kind).toEqualTypeOf<"ship">()
  expectTypeOf(space.without("speed").first!.kind).toEqualTypeOf<"rock">()
  expectTypeOf(space.with("name").first!.kind).toEqualTypeOf<"ship" | "rock">()
  expectTypeOf(space.where((e): e is Rock => e.kind === "rock").first!.mass).toEqualTypeOf<number>()
  expectTypeOf(space.add({ kind: "rock", mass: 1 }).mass).toEqualTypeOf<number>()
  expectTypeOf<Strict<Ship | Rock>>().toEqualTypeOf<
    { kind: "ship"; speed: number } | { kind: "rock"; mass: number }
  >()
  expectTypeOf<Without<Ship | Rock, "mass">>().toEqualTypeOf<Ship>()
  space.update(space.first!, "mass", 2)
}

export function instancesKeepTheirType() {
  class Ship {
    #fuel = 1
    health = 3
    frozen?: true
    refuel() {
      this.#fuel++
    }
  }
  const ship = world.add(new Ship())
  ship.refuel()
  expectTypeOf(ship).toExtend<Ship>()
  const fleet = new World<Ship>()
  for (const e of fleet.without("frozen")) fleet.remove(e).refuel()
}

export function genericWrappersCompile<E extends { position?: Vec; frozen?: true }>(
  w: World<E>,
  e: E,
): E {
  for (const member of w.with("position")) {
    member.position.x++
    w.remove(member)
  }
  for (const member of w.without("frozen")) w.queue.remove(member)
  w.removeComponent(e, "frozen")
  return w.add(e)
}

export function anUntypedWorldTakesAnything() {
  const loose = new World()
  loose.add({ a: 1 }).b = 2
  for (const e of loose.with("a").without("b")) loose.update(e, { c: e.a })
  loose.addComponent(loose.first, "d", 1)
  const typed: World = world
}

export function hasNarrowsOnlyWhenTrue(thing: { health?: number }, value: unknown): void {
  const things = new World<typeof thing>()
  const living = things.with("health")
  if (living.has(thing)) things.update(things.add(thing), { health: thing.health + 1 })
  if (living.has(value)) value.health.toFixed()
  if (!things.has(thing)) things.add(thing).health?.toFixed()
  // @ts-expect-error a thing that is no member may lack it
  if (!living.has(thing)) thing.health.toFixed()
}

export function hasLeavesAKnownEntityItsType(thing: { a: number }): void {
  if (!new World().has(thing)) thing.a++
  const ship = world.add({ health: 1 })
  if (!world.has(ship)) ship.health++
  if (world.has(ship)) {
    world.remove(ship)
    if (!world.has(ship)) ship.health++
  }
  for (const e of world.with("health")) if (!world.has(e)) e.health++
}

export function aMissingComponentCanBeAdded(): void {
  const strict = new World<{ a: number; b: number }>()
  for (const e of strict.without("b")) strict.addComponent(e, "b", e.a).b++
  for (const e of world.without("frozen")) world.queue.addComponent(e, "frozen", true)
}

export function bucketsWiden(): void {
  const buckets: Bucket<object>[] = [
    world,
    world.with("health"),
    world.withAny("state").without("frozen"),
  ]
  const wide: World<object> = world
  expectTypeOf(world.with("health").without("frozen").world).toEqualTypeOf<World<Entity>>()
  expectTypeOf(world.groupBy((e) => e.state).get("run").world).toEqualTypeOf<World<Entity>>()
}

export function genericNamesCompile<E extends object, K extends keyof E>(
  w: World<E>,
  name: K,
  value: NonNullable<E[K]>,
): Bucket<E> {
  for (const e of w.without(name)) w.addComponent(e, name, value)
  for (const e of w.with(name)) w.update(e, name, value)
  for (const e of w) w.queue.update(w.queue.addComponent(e, name, value), name, value)
  return w.with(name)
}

export function addKeepsAnInstancesClass(): void {
  class Mesh {
    id = 1
    draw() {}
  }
  const scene = new World<{
    object?: { id: number }
    state?: { kind: "a" } | { kind: "b"; n: number }
  }>()
  const e = scene.add({ object: new Mesh(), state: { kind: "b", n: 1 } })
  e.object.draw()
  e.state = { kind: "a" }
}

export function aWorldPassedAsABucketKeepsItsType(): void {
  const firstOf = <E extends object>(bucket: Bucket<E>): E => bucket.first!
  expectTypeOf(firstOf(world)).toEqualTypeOf<Entity>()
}
