import { expectFunction, expectWorld, wrong } from "../support/arguments.js"
import {
  asOwner,
  type ComponentName,
  type ComponentValue,
  ensure,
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

/** The key in `world.context` of the function that finds each resource's holder, by its name. */
const FINDERS = Symbol("resources")

function findersOf(world: World): Map<PropertyKey, () => Holder | undefined> {
  return ensure(world.context, FINDERS, () => new Map()) as Map<PropertyKey, () => Holder>
}

/** The resources that have been made in this world, each as its component's name and its holder. */
export function resourcesOf(world: World): [name: PropertyKey, holder: Holder][] {
  return [...findersOf(world)].flatMap(([name, find]) => {
    const holder = find()
    return holder ? [[name, holder]] : []
  })
}

/** The holder of the resource of this name, if the world has one and it has been made. */
export function holderOf(world: World, name: PropertyKey): Holder | undefined {
  return findersOf(world).get(name)?.()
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
  const holders = world.with(name)
  let id = 0
  /** A holder whose `add` waits for the change that is under way. */
  let joining: Holder | undefined

  function find(): Holder | undefined {
    const known = world.entity(id)
    if (known?.[name] !== undefined) return known
    // A disabled holder is in no query.
    const found = holders.first ?? world.entities.find((entity) => holds(entity, name))
    id = (found && world.id(found)) ?? 0
    return found ?? joining
  }

  function make(value: unknown): Holder {
    const made: Holder = { [name]: present(value) }
    // A listener or a `create` may use the resource halfway through a restore or a rewind. Then the
    // real holder arrives in the same batch, and the one made here gives way to it.
    const stops = [
      world.onComponentChanged(name).subscribe((entity, arrived) => {
        if (entity === made) joining = undefined
        else if (arrived !== undefined && world.id(entity)! > world.id(made)!) world.remove(made)
      }),
      // One that is reinserted has a lower id.
      world.onEntityAdded.subscribe((entity) => {
        if (entity !== made && holds(entity, name)) world.remove(made)
      }),
      world.onMembersChanged.subscribe(stop),
    ]
    function stop(): void {
      joining = undefined
      for (const each of stops) each()
    }
    try {
      joining = made
      // It is the world's, whichever level's system happens to use it first.
      return asOwner(world, undefined, () => world.add(made))
    } catch (error) {
      stop()
      throw error
    }
  }

  findersOf(world).set(name, find)
  return {
    world,
    name,
    create,
    peek: () => find()?.[name],
    get entity() {
      return find() ?? make(create())
    },
    get value() {
      return (find() ?? make(create()))[name]
    },
    set value(value) {
      const holder = find()
      if (holder) world.update(holder, name, present(value))
      else make(value)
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
