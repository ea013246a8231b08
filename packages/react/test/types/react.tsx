import { type Bucket, createSchedule, resource, sortBy, type With, World } from "@troupe-ecs/core"
import { type ComponentProps, createRef, memo, type ReactNode } from "react"
import { expectTypeOf } from "vitest"
import { EntityView, InstancedEntities, Systems, useSystem } from "../../src/fiber/index.js"
import createDefault, {
  createReactAPI,
  type ReactAPI,
  useEntities,
  useIsLeaving,
  useOnEntityAdded,
  useResource,
} from "../../src/index.js"

type Vec = { x: number; y: number }
type Thing = { position?: Vec; health?: number; state?: "idle" | "run"; player?: true }

const world = new World<Thing>()
const placed = world.with("position")
const { Entity, Entities, Component, useCurrentEntity, useEntityValue, useSpawn, useSpawnMany } =
  createReactAPI(world)
expectTypeOf(createDefault).toEqualTypeOf(createReactAPI)

export const components = [
  <Component name="health" data={1} />,
  <Component name="health" data={undefined} />,
  <Component name="position" initial={() => ({ x: 0, y: 0 })} />,
  <Component name="player" />,
  <Component name="position">
    <p />
  </Component>,
  // @ts-expect-error the name narrows data
  <Component name="health" data="full" />,
  // @ts-expect-error and initial
  <Component name="state" initial="fly" />,
  // @ts-expect-error a misspelt name
  <Component name="helth" data={1} />,
  // @ts-expect-error two sources
  <Component name="health" data={1} initial={1} />,
  // @ts-expect-error only a tag needs no value
  <Component name="health" />,
]

const Ship = (props: { entity: { position: Vec }; tint: string; size?: number }) => props.tint
const MemoShip = memo(Ship)
const Plain = (props: { entity: Thing }) => props.entity.health
const Blind = () => null

export const lists = [
  <Entities in={placed}>{(e) => expectTypeOf(e.position.x).toBeNumber() && null}</Entities>,
  <Entities in={placed.entities}>{(e) => e.position.x}</Entities>,
  <Entities in={placed} as={Ship} tint="red" />,
  <Entities in={placed} as={MemoShip} tint="red" size={2} />,
  <Entities in={placed} as={Plain} />,
  <Entities in={placed} as={Blind} />,
  <Entities in={sortBy(placed, (e) => e.position.y)}>{(e) => e.position.x}</Entities>,
  <Entities in={sortBy(placed, (e) => e.health)} as={Ship} tint="red" options={{ linger: 0.4 }} />,
  // @ts-expect-error a misspelt option
  <Entities in={placed} options={{ lingr: 1 }} />,
  // @ts-expect-error the query does not promise health
  <Entities in={placed}>{(e) => e.health.toFixed()}</Entities>,
  // @ts-expect-error `as` demands its own props
  <Entities in={placed} as={Ship} />,
  // @ts-expect-error with their types
  <Entities in={placed} as={Ship} tint={1} />,
  // @ts-expect-error and takes no others
  <Entities in={placed} as={Ship} tint="red" tnit="red" />,
  // @ts-expect-error the world does not promise a position
  <Entities in={world} as={Ship} tint="red" />,
  // @ts-expect-error a set is no list
  <Entities in={new Set<Thing>()} />,
]

export const Wrapped = (props: ComponentProps<typeof Entities>) => <Entities {...props} />
export const wrapped = <Wrapped in={world}>{(e) => e.health}</Wrapped>

class Hero {
  health = 3
  readonly #cry = "Ho"
  shout(): string {
    return this.#cry
  }
}

export const entities = [
  <Entity ref={createRef<Thing>()}>{(e) => e.health}</Entity>,
  <Entity entity={world.add({ health: 1 })}>{(e) => e.health.toFixed()}</Entity>,
  // @ts-expect-error not an entity of this world
  <Entity entity={{ health: "full" }} />,
  // @ts-expect-error a misspelt name
  <Entity entity={{ health: 1, helth: 1 }} />,
  <Entity entity={{ state: "idle" }}>{(e) => e.state === "run" && e.health}</Entity>,
  <Entity entity={new Hero()}>{(e) => e.shout()}</Entity>,
  <Entity entity={{ health: 1 }} ref={createRef<Thing>()} />,
  <Entity entity={placed.first}>{(e) => e.health}</Entity>,
  // @ts-expect-error without an object, it is a new and empty entity
  <Entity entity={placed.first}>{(e) => e.position.x}</Entity>,
  // @ts-expect-error a child cannot claim more than is given
  <Entity>{(e: With<Thing, "health">) => e.health}</Entity>,
]

export function Generic<D extends Thing>(props: {
  one: D
  all: Bucket<D>
  row: (e: D) => ReactNode
}) {
  useSpawn(() => props.one) satisfies Thing
  return [
    <Entity entity={props.one}>{props.row}</Entity>,
    <Entities in={props.all}>{props.row}</Entities>,
  ]
}

export function useAnyWorld<E extends object>(api: ReactAPI<E>, create: () => E): ReactNode {
  return <api.Entity entity={api.useSpawn(create)} />
}

export function useHooks(): void {
  expectTypeOf(useCurrentEntity()).toEqualTypeOf<Thing>()
  const list = useEntities(placed)
  expectTypeOf(list.map((e) => e.position.x)).toEqualTypeOf<number[]>()
  expectTypeOf(useEntityValue(list.first, (e) => e.position.x)).toEqualTypeOf<number | undefined>()
  expectTypeOf(useEntities(sortBy(placed, (e) => e.health))).toEqualTypeOf(list)
  expectTypeOf(useIsLeaving()).toBeBoolean()
  // @ts-expect-error read-only
  list.push(list[0]!)
  useOnEntityAdded(placed, (e) => e.position.x)

  const ship = useSpawn(() => ({ health: 3, state: "idle" }))
  expectTypeOf(ship.health).toBeNumber()
  expectTypeOf(useSpawnMany(2, (i) => ({ health: i }))[0]!.health).toBeNumber()
  expectTypeOf(ship.state).toEqualTypeOf<"idle" | "run">()
  useSpawn(() => new Hero()).shout()
  expectTypeOf(Shapes.useSpawn(() => ({ kind: "dot", radius: 1 })).radius).toBeNumber()
  expectTypeOf(Loose.useSpawn(() => ({ a: 1 }))).toBeAny()
  // @ts-expect-error a misspelt name
  useSpawn(() => ({ health: 1, helth: 1 }))
  // @ts-expect-error also among many
  useSpawnMany(2, (i) => ({ health: i, helth: 1 }))
  // @ts-expect-error a wrong value
  useSpawn(() => ({ health: "full" }))

  useSpawn(() => ({ health: 1 }), { saveAs: "hero" })
  useSpawnMany(2, () => ({ health: 1 }), { saveAs: "squad" })

  const position = resource(world, "position", () => ({ x: 0, y: 0 }))
  expectTypeOf(useResource(position)).toEqualTypeOf<Vec>()
  expectTypeOf(useResource(position, ({ x }) => x)).toEqualTypeOf<number>()

  useSystem(({ delta }) => expectTypeOf(delta).toEqualTypeOf<number>(), { phase: "late" })
  useSystem(schedule, ({ context, world }) => context.keys.has(String(world.first?.health)))
}

const schedule = createSchedule(world, { context: { keys: new Set<string>() } })

export const views = [
  <Systems schedule={schedule} />,
  <Systems world={world} />,
  // @ts-expect-error it needs one of the two
  <Systems />,
  <Entity saveAs="hero" />,
  <EntityView schedule={schedule} scale={2} />,
  <InstancedEntities in={placed} onClick={(event, e) => event.point.x + e.position.x} />,
  // @ts-expect-error the handler's entity is typed
  <InstancedEntities in={placed} onClick={(_, e) => e.health.toFixed()} />,
]

type Shape = { kind: "dot"; radius: number } | { kind: "box"; width: number }
const Shapes = createReactAPI(new World<Shape>())
export const unions = [
  <Shapes.Component name="radius" data={1} />,
  <Shapes.Entities in={Shapes.world.with("width")}>{(box) => box.width}</Shapes.Entities>,
]

const Loose = createReactAPI(new World())
export const untyped = [
  <Loose.Component name="anything" data={1} />,
  <Loose.Entities in={Loose.world.with("a")}>{(e) => e.a}</Loose.Entities>,
]
