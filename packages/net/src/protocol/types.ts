import type { ComponentName, ComponentValue, World } from "@troupe-ecs/core"

/** A number that travels as a whole count of steps, from `quantized`. */
export interface Quantized {
  /** The number arrives within half of this. */
  readonly step: number
}

/** How one value travels. `"data"` is whatever a save can hold, and the slowest. */
export type FieldType = "bool" | "int" | "f32" | "f64" | "string" | "entity" | "data" | Quantized

/** The fields of a record, such as a vector. */
export type FieldTypes = { readonly [name: string]: FieldType }

/** How a component travels: as one value, a record of values, or a `"tag"`, which is `true` when present. */
export type ComponentType = FieldType | "tag" | FieldTypes

declare const OWNER_ONLY: unique symbol

/** A component that only its entity's player gets, from `ownerOnly`. */
export interface OwnerOnly<Type extends ComponentType = ComponentType> {
  /** How it travels to that player. */
  readonly [OWNER_ONLY]: Type
}

/** The components of a protocol, by name. */
export type ComponentTypes = { readonly [name: string]: ComponentType | OwnerOnly }

/** The fields of the input, of an event or of a command. */
export type PayloadTypes = { readonly [name: string]: FieldType | FieldTypes }

/** The events or the commands of a protocol, by name. */
export type EventTypes = { readonly [name: string]: PayloadTypes }

/** What a host and its replicas have agreed on, from `defineProtocol`. */
export interface Protocol<Components = any, Input = any, Events = any, Commands = any> {
  /** The components that the host sends. No other leaves it. */
  readonly components: Components
  /** What a client sends in each step. */
  readonly input: Input
  /** What `control` and `host.emit` can send, by name. */
  readonly events: Events
  /** What `replica.send` can send, by name. */
  readonly commands: Commands
  /** The rule by which an input changes the player's entity, on both sides. */
  readonly control:
    | ((entity: any, input: any, delta: number, world: World<any>, emit: any) => void)
    | undefined
  /** By component, the rule by which each entity that has it moves on by one step. */
  readonly moves: { readonly [name: string]: Move | undefined }
}

/** What moves one entity on by one step. */
export type Move<Moved = any, E extends object = any> = (
  entity: Moved,
  delta: number,
  world: World<E>,
) => void

/** The `emit` that `control` gets: `Emit<typeof protocol.events, Entity>`. */
export type Emit<Events, E = any> = <Name extends keyof Events & string>(
  name: Name,
  payload: Payload<Events[Name], E>,
) => void

/**
 * The entities of `control`'s world, unless it declares them: the game's own type if the player's
 * entity is declared as one, and else whatever the protocol's components can make.
 */
export type EntityOf<Components, Controlled> = keyof Components extends keyof Controlled
  ? Partial<Controlled> & object
  : Partial<Payload<Components>> & object

/** An entity or a record, inside the package. */
export type Data = Record<string, any>

/** The values of a protocol's `input`, or of an event or a command: `Payload<typeof protocol.input>`. */
export type Payload<Fields, E = any> = {
  -readonly [K in keyof Fields]: ValueOf<Sent<Fields[K]>, E>
}

type Sent<Type> = Type extends OwnerOnly<infer Inner> ? Inner : Type

type ValueOf<Type, E> = Type extends NumberType
  ? number
  : Type extends keyof Simple
    ? Simple[Type]
    : Type extends "entity"
      ? E | undefined
      : Type extends "data"
        ? any
        : Payload<Type, E>

type NumberType = "int" | "f32" | "f64" | Quantized
type Simple = {
  /** What a `"bool"` holds. */
  bool: boolean
  /** What a `"string"` holds. */
  string: string
  /** What a `"tag"` is while an entity has it. */
  tag: true
}

/** Nothing if the components fit `E`. Otherwise a property that no protocol has, with their names. */
export type Fitting<E, Components> = 0 extends 1 & (E | Components)
  ? unknown
  : [Misfit<E, Components>] extends [never]
    ? unknown
    : { "these components do not fit the entity type": Misfit<E, Components> }

type Misfit<E, Components> = {
  [K in keyof Components]: K extends ComponentName<E>
    ? Holds<Sent<Components[K]>, ComponentValue<E, K>, E> extends true
      ? never
      : K
    : K
}[keyof Components]

/**
 * Nothing if a replica gets every field that `E` requires of its records. Otherwise a property that
 * no protocol has, with the fields that would be `undefined`. Only `Among` are looked for.
 */
export type Complete<E, Components, Among = string> = 0 extends 1 & (E | Components)
  ? unknown
  : [Unsent<E, Components, Among>] extends [never]
    ? unknown
    : {
        "send these fields, make them optional, or pass the schema that fills them": Unsent<
          E,
          Components,
          Among
        >
      }

/** The fields of a vector. One that is left out is a slip, where another may be the host's secret. */
export type Axis = "x" | "y" | "z" | "w"

type Unsent<E, Components, Among> = {
  [K in keyof Components & ComponentName<E> & string]: Sent<Components[K]> extends FieldType | "tag"
    ? never
    : `${K}.${Exclude<Needed<ComponentValue<E, K>>, keyof Sent<Components[K]>> & Among & string}`
}[keyof Components & ComponentName<E> & string]

/** A value with methods gets its class from the schema, and the fields that go with it. */
type Needed<Value> = 0 extends 1 & Value
  ? never
  : [Extract<Value[keyof Value], Function>] extends [never]
    ? RequiredKey<Value>
    : RequiredKey<Value> & Axis

type RequiredKey<Value> = {
  [K in keyof Value]-?: undefined extends Value[K] ? never : string extends K ? never : K
}[keyof Value]

/** Whether `Type` can carry every `Value`. */
type Holds<Type, Value, E> = 0 extends 1 & Value
  ? true
  : Type extends "data"
    ? true
    : Type extends "entity"
      ? Within<NonNullable<Value>, E>
      : Type extends NumberType | keyof Simple
        ? Within<Value, ValueOf<Type, E>>
        : [Value] extends [object]
          ? Within<FieldsHeld<Type, Value, E>[keyof Type], true>
          : false

type FieldsHeld<Fields, Value, E> = {
  [K in keyof Fields]: K extends keyof Value ? Holds<Fields[K], Value[K], E> : false
}

type Within<Value, Wanted> = [Value] extends [Wanted] ? true : false
