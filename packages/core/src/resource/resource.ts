import { expectFunction, expectWorld, wrong } from "../support/arguments.js"
import type { ComponentName, ComponentValue, With, World } from "../kernel/index.js"

/** A value that a world has one of, from {@link resource}. */
export interface Resource<Value = any, E extends object = any> {
  /** Reading it makes it if need be, which changes the world: do not read it in a render. */
  value: Value
  /** The entity that holds the value. Reading it also makes it if need be. */
  readonly entity: E
}

type Holder = Record<PropertyKey, unknown>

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
      return world.add((joining = made))
    } catch (error) {
      stop()
      throw error
    }
  }

  return {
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
