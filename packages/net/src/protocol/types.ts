import type { ComponentName, ComponentValue, World } from "@troupe-ecs/core"

/** A number that travels as a whole count of steps, from `quantized`. */
export interface Quantized {
  /** The number arrives within half of this. */
  readonly step: number
}

/** How one value travels. `"data"` is whatever a save can hold, and the slowest. */
export type FieldType = "bool" | "int" | "f32" | "f64" | "string" | "entity" | "data" | Quantized

/** The fields of a component, of the input or of an event. */
export type FieldTypes = { readonly [name: string]: FieldType }

/** A component is one value, a record of values, or a `"tag"`, which is `true` when present. */
export type ComponentTypes = { readonly [name: string]: FieldType | "tag" | FieldTypes }

export type EventTypes = { readonly [name: string]: FieldTypes }

/** What a host and its replicas have agreed on, from `defineProtocol`. */
export interface Protocol<Components = any, Input = any, Events = any> {
  /** The components that the host sends. No other leaves it. */
  readonly components: Components
  /** What a client sends in each step. */
  readonly input: Input
  /** What `host.emit` can send, by name. */
  readonly events: Events
  /** The rule by which an input changes the player's entity, on both sides. */
  readonly control: ((entity: any, input: any, delta: number, world: World) => void) | undefined
}

/** How far an entity was shifted, as `schedule.teleport` takes it. */
export type Offset = { x: number; y: number; z?: number | undefined }

/** The values of a protocol's `input`, or of one of its events: `Payload<typeof protocol.input>`. */
export type Payload<Fields, E = any> = { -readonly [K in keyof Fields]: ValueOf<Fields[K], E> }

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
    ? Holds<Components[K], ComponentValue<E, K>, E> extends true
      ? never
      : K
    : K
}[keyof Components]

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
