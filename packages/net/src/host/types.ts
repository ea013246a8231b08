import type { Bucket, Schedule, Schema } from "@troupe-ecs/core"
import type { Connection } from "../connection/connection.js"
import type { Payload, Protocol } from "../protocol/types.js"

/** One player, as the host knows them: `Client<Entity, typeof protocol>`. */
export interface Client<E extends object = any, P extends Protocol = any, Data = any> {
  /** Counts from 1, in the order of joining. */
  readonly id: number
  /** What was given to `accept`, such as a name. If the player chose it, check it before use. */
  readonly data: Data
  /** The entity that the player controls. Set it to respawn them, even as the same object. */
  entity: E | undefined
  /** The latest input that was applied. It is idle at first, and when none has come for a while. */
  readonly input: Readonly<Payload<P["input"], E>>
  /** False before the replica's greeting, while the connection is dropped, and after leaving. */
  readonly connected: boolean
  /** Sends the player away. The replica gets the reason. */
  close(this: void, reason?: string): void
}

/** Options of `createHost`. */
export interface HostOptions<E extends object = any, P extends Protocol = any, Data = any> {
  /** Runs in `accept`, and returns the player's entity, or nothing for a spectator. */
  onJoin?: ((client: Client<E, P, Data>) => E | undefined | void) | undefined
  /** Runs when a client has gone for good. Without it, the client's entity is removed. */
  onLeave?: ((client: Client<E, P, Data>) => void) | undefined
  /** What to replicate. By default, every enabled entity with a component of the protocol. */
  entities?: Bucket<E> | undefined
  /** Those of `entities` that a client may see, asked in each tick. It always sees its own. */
  interest?: ((client: Client<E, P, Data>) => Iterable<E>) | undefined
  /** Encodes `"data"`, and keeps the ancestors in its hierarchy in view with their child. */
  schema?: Schema<E> | undefined
}

/** The side that decides, from `createHost`: `Host<Entity, typeof protocol>`. No method needs `this`. */
export interface Host<E extends object = any, P extends Protocol = any, Data = any> {
  /** The schedule whose steps are its ticks. */
  readonly schedule: Schedule<E>
  /** The players, in the order of joining. It is the same array until one joins or leaves. */
  readonly clients: readonly Client<E, P, Data>[]
  /** Takes a player in, and calls `onJoin`. `data` becomes `client.data`. */
  accept(this: void, connection: Connection, data?: Data): Client<E, P, Data>
  /** Sends an event with the next tick, to everyone or to one client. */
  emit<Name extends keyof P["events"] & string>(
    this: void,
    name: Name,
    payload: Payload<P["events"][Name], E>,
    client?: Client<E, P, Data>,
  ): void
  /** Closes every connection, and leaves the schedule. */
  stop(this: void): void
}
