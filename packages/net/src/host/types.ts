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
  /** The input for this step's systems. They see each press in exactly one step. */
  readonly input: Readonly<Payload<P["input"], E>>
  /** False before the replica's greeting, while the connection is dropped, and after leaving. */
  readonly connected: boolean
  /** True without a connection, and after a second without an input, as when the tab is hidden. */
  readonly silent: boolean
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
  /** The most seconds that `seenBy` may look back. Without it, the host keeps no past. */
  lagCompensation?: number | undefined
  /**
   * `false` says that changes come only through the world, as by `update` or `reindex`, so that a tick
   * need not compare every entity. The players' own are still compared.
   */
  poll?: boolean | undefined
  /**
   * What a save knows a player's entity by, such as their account. Without it, a saved entity returns
   * only to the same client, so in another room it goes as if its player had left.
   */
  saveAs?: ((client: Client<E, P, Data>) => string) | undefined
  /** In place of the world's own schema, or `false` for none. */
  schema?: Schema<E> | false | undefined
}

type Heard<P extends Protocol> = P["events"] & P["commands"]

/** The side that decides, from `createHost`: `Host<Entity, typeof protocol>`. No method needs `this`. */
export interface Host<E extends object = any, P extends Protocol = any, Data = any> {
  /** The schedule whose steps are its ticks. */
  readonly schedule: Schedule<E>
  /** The players, in the order of joining. It is the same array until one joins or leaves. */
  readonly clients: readonly Client<E, P, Data>[]
  /** Takes a player in, and calls `onJoin`. `data` becomes `client.data`. */
  accept(this: void, connection: Connection, data?: Data): Client<E, P, Data>
  /**
   * Sends an event with the next tick. Without `to`, it goes to the players who see an entity that it
   * names, or to all if it names none. Pass `host.clients` for all, whatever they see.
   */
  emit<Name extends keyof P["events"] & string>(
    this: void,
    name: Name,
    payload: Payload<P["events"][Name], E>,
    to?: Client<E, P, Data> | readonly Client<E, P, Data>[],
  ): void
  /**
   * Hears a player's command, or an event that their `control` emits, straight after that input.
   * Returns the function that unsubscribes.
   */
  on<Name extends keyof Heard<P> & string>(
    this: void,
    name: Name,
    listener: (payload: Payload<Heard<P>[Name], E>, client: Client<E, P, Data>) => void,
  ): () => void
  /**
   * A replicated component as the player had it on screen for the input under way, or `undefined` if
   * they could not see it. A record has only the protocol's fields. It needs `lagCompensation`.
   */
  seenBy<Name extends keyof P["components"] & string>(
    this: void,
    client: Client<E, P, Data>,
    entity: E,
    name: Name,
  ): Payload<P["components"], E>[Name] | undefined
  /** Closes every connection, and leaves the schedule. */
  stop(this: void): void
}
