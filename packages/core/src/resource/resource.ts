import { expectFunction, expectWorld, wrong } from "../support/arguments.js"
import {
  addWriteHook,
  asOwner,
  type Bucket,
  type ComponentName,
  type ComponentValue,
  ensure,
  toKey,
  type With,
  type World,
} from "../kernel/index.js"

/** A value that a world has one of, from {@link resource}. */
export interface Resource<Value = any, E extends object = any> {
  /** The world that holds it. */
  readonly world: World
  /** The component that holds it. */
  readonly name: PropertyKey
  /** Reading it makes it if need be. In a render, take `useResource`, which changes nothing. */
  value: Value
  /** The value, or `undefined` if it has not been made. It changes nothing. */
  readonly peek: () => Value | undefined
  /** Makes the value that it starts with, and changes nothing. */
  readonly create: () => Value
  /** The entity that holds the value. Reading it also makes it if need be. */
  readonly entity: E
}

type Holder = Record<PropertyKey, unknown>

/** Finds and makes the entity that holds one component. All the resources of a name share it. */
class Holding {
  readonly #world: World
  readonly #name: PropertyKey
  readonly #enabled: Bucket<Holder>
  #id = 0
  /** Whether a search has found none, and none has come since. It spares a look at every entity. */
  #isMissing = false
  /** A holder whose `add` waits for the change that is under way. */
  #joining: Holder | undefined

  constructor(world: World, name: PropertyKey) {
    this.#world = world
    this.#name = name
    this.#enabled = world.with(name)
    addWriteHook(world, toKey(name), {
      commit: ({ entity }) => void (this.#isMissing &&= !holds(entity, name)),
    })
  }

  find(): Holder | undefined {
    const world = this.#world
    const name = this.#name
    const known = world.entity(this.#id)
    if (known?.[name] !== undefined) return known
    let found = this.#enabled.first
    // A disabled holder is in no query.
    if (!found && !this.#isMissing) found = world.entities.find((entity) => holds(entity, name))
    this.#id = (found && world.id(found)) ?? 0
    this.#isMissing = !found
    return found ?? this.#joining
  }

  make(value: unknown): Holder {
    const world = this.#world
    const name = this.#name
    const made: Holder = { [name]: present(value) }
    // A listener or a `create` may use the resource halfway through a restore or a rewind. Then the
    // real holder arrives in the same batch, and the one made here gives way to it.
    const stop = (): void => {
      this.#joining = undefined
      for (const each of stops) each()
    }
    const stops = [
      world.onComponentChanged(name).subscribe((entity, arrived) => {
        if (entity === made) this.#joining = undefined
        else if (arrived !== undefined && world.id(entity)! > world.id(made)!) world.remove(made)
      }),
      // One that is reinserted has a lower id.
      world.onEntityAdded.subscribe((entity) => {
        if (entity !== made && holds(entity, name)) world.remove(made)
      }),
      world.onMembersChanged.subscribe(stop),
    ]
    try {
      this.#joining = made
      // It is the world's, whichever level's system happens to use it first.
      return asOwner(world, undefined, () => world.add(made))
    } catch (error) {
      stop()
      throw error
    }
  }
}

/** The key in `world.context`. It is not the class, which a replica would then have to ship. */
const HOLDINGS = Symbol("resources")

function holdingsOf(world: World): Map<PropertyKey, Holding> {
  return ensure(world.context, HOLDINGS, () => new Map()) as Map<PropertyKey, Holding>
}

/** The resources that have been made in this world, each as its component's name and its holder. */
export function resourcesOf(world: World): [name: PropertyKey, holder: Holder][] {
  return [...holdingsOf(world)].flatMap(([name, holding]) => {
    const holder = holding.find()
    return holder ? [[name, holder]] : []
  })
}

/** The holder of the resource of this name, if the world has one and it has been made. */
export function holderOf(world: World, name: PropertyKey): Holder | undefined {
  return holdingsOf(world).get(name)?.find()
}

/** Whether an entity is the holder of one of the world's resources. */
export function isResource(world: World, entity: object): boolean {
  return resourcesOf(world).some(([, holder]) => holder === entity)
}

/**
 * A value that the world has one of, such as a score. It is the component `name` of an entity of
 * its own, made on first use, so queries see it, saves keep it and `clear` resets it.
 */
export function resource<E extends object, K extends ComponentName<E>>(
  world: World<E>,
  name: K,
  create: () => ComponentValue<E, K>,
): Resource<ComponentValue<E, K>, With<E, K>>
export function resource(world: World, name: PropertyKey, create: () => unknown): Resource {
  expectWorld(world)
  expectFunction(create, "a resource's factory")
  const holding = ensure(holdingsOf(world), name, () => new Holding(world, name))
  const holder = (): Holder => holding.find() ?? holding.make(create())
  return {
    world,
    name,
    create,
    peek: () => holding.find()?.[name],
    get entity() {
      return holder()
    },
    get value() {
      return holder()[name]
    },
    set value(value) {
      const found = holding.find()
      if (found) world.update(found, name, present(value))
      else holding.make(value)
    },
  }
}

function holds(entity: Holder, name: PropertyKey): boolean {
  return Object.hasOwn(entity, name) && entity[name] !== undefined
}

function present(value: unknown): unknown {
  if (value !== undefined) return value
  throw wrong("the value of a resource", value, "a value, or null for none")
}
