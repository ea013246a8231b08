// What the two ends of a room agree on.

/**
 * The type of the room messages that are Troupe's. Every other type is the app's. Bytes belong to
 * the host and the replica. A number is a heartbeat: the seconds for which the room keeps a seat.
 */
export const CHANNEL = 127

/** The seconds between two heartbeats. */
export const HEARTBEAT = 1

/** The seconds for which a room keeps a dropped player's seat, unless it is told otherwise. */
export const RECONNECT_WITHIN = 20

/** The most seconds between a player's attempts to come back. */
export const RETRY_EVERY = 0.5

/** The seconds that both ends really wait: a line that returns at the last moment needs one more attempt. */
export function patienceOf(reconnectWithin: number): number {
  return reconnectWithin + Math.min(reconnectWithin, 2 * RETRY_EVERY)
}
