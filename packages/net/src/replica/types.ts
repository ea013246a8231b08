import type { ReadonlySignal, Schedule, Schema, World } from "@troupe-ecs/core"
import type { Connection } from "../connection/connection.js"
import type { Payload, Protocol } from "../protocol/types.js"

/** A replica is `"connected"` from its first tick on, and `"reconnecting"` after a drop. */
export type ConnectionState = "disconnected" | "connecting" | "connected" | "reconnecting"

/** Options of `createReplica`. */
export interface ReplicaOptions<E extends object = any, P extends Protocol = any> {
  /** Reads the player's controls, at most once in a step. A field that it leaves out is idle. */
  input?: (() => Partial<Payload<P["input"], E>>) | undefined
  /**
   * Moves one of the player's own spawns by a step, where the host's systems do that and not the
   * protocol's `moves`. It is replayed, and can change or remove only that spawn.
   */
  predict?: ((spawn: E, delta: number, world: World<E>) => void) | undefined
  /** In place of the world's own schema, or `false` for none. */
  schema?: Schema<E> | false | undefined
}

/** What a HUD shows of a replica. */
export interface ConnectionStatus<E extends object = any> {
  /** Where the connection stands. */
  readonly state: ConnectionState
  /** The player's own entity, while they have one. */
  readonly entity: E | undefined
  /** A round trip in seconds, to within a step. It is 0 at first, and climbs while the host is silent. */
  readonly latency: number
  /** Why the connection ended, unless `disconnect` ended it. */
  readonly reason: string | undefined
}

/**
 * A player's copy of the host's world, from `createReplica`: `Replica<Entity, typeof protocol>`. No
 * method needs `this`.
 */
export interface Replica<
  E extends object = any,
  P extends Protocol = any,
> extends ConnectionStatus<E> {
  /** The schedule whose steps apply the host's ticks. */
  readonly schedule: Schedule<E>
  /** Fires when `state`, `entity`, `latency` or `reason` has changed. */
  readonly onChanged: ReadonlySignal
  /**
   * Starts to follow the host at the other end. It closes the connection that it had, and disconnects
   * any other replica of its world.
   */
  connect(this: void, connection: Connection): void
  /** Closes the connection and removes the replicated entities. A lost connection leaves them. */
  disconnect(this: void): void
  /** Hears an event: the player's own at once, others after their tick. Returns what unsubscribes. */
  on<Name extends keyof P["events"] & string>(
    this: void,
    name: Name,
    listener: (payload: Payload<P["events"][Name], E>) => void,
  ): () => void
  /** Sends a command, which `host.on` hears once, in order with the inputs. It outlasts a drop. */
  send<Name extends keyof P["commands"] & string>(
    this: void,
    name: Name,
    payload: Payload<P["commands"][Name], E>,
  ): void
  /** Disconnects, and leaves the schedule for good. */
  stop(this: void): void
}
