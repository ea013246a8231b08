// What one side may cost the other. The manual states each of these.

/** The bytes in one message from a client, and in one from the host. */
export const MAX_INPUT_BYTES = 1024
export const MAX_TICK_BYTES = 16 * 2 ** 20
/** The length of a `"string"`, and of a `"data"` value as JSON. */
export const MAX_TEXT_LENGTH = 2 ** 18
/** How deep the JSON of a `"data"` value may nest. */
export const MAX_DEPTH = 64
/** The size of an `"int"`, and the steps in a quantized number. A difference of two stays exact. */
export const MAX_INTEGER = 1e15
/** The fields of one record, so that a mask of them is a small integer. */
export const MAX_FIELDS = 30
export const MAX_ENTITIES = 250_000
/** A slot stays empty for a tick, and a load can replace every entity in one. */
export const MAX_SLOTS = 2 * MAX_ENTITIES
/** The events in one tick. Further ones wait for the next. */
export const MAX_EVENTS = 10_000

/** The commands that may be unanswered, and those that a host runs for one client in a step. */
export const MAX_COMMANDS = 128
export const COMMANDS_PER_STEP = 8
/** The levels that a replica can share with its host. Their hashes fit in one message. */
export const MAX_LEVELS = 60

/** How far either side may run ahead of the other's answers, in seconds and in the host's bytes. */
export const WINDOW_SECONDS = 4
export const WINDOW_BYTES = 8 * 2 ** 20

/** While a snapshot would cost more than they do, this many windows of ticks may be unanswered. */
export const MOST_WINDOWS = 4

/** The seconds after which an event is of no use to a player whose tab was hidden. */
export const EVENT_LIFE = 1

/** The seconds of held-up inputs that a host makes good. A replica waits for an answer beyond them. */
export const MAX_HOLD_UP = 1

/** A time as a number of steps, at least 1. */
export function stepsIn(seconds: number, fixedStep: number): number {
  return Math.max(1, Math.round(seconds / fixedStep))
}

/** The messages that may be unanswered. A game of long steps still gets a few. */
export function windowOf(fixedStep: number): number {
  return Math.max(16, stepsIn(WINDOW_SECONDS, fixedStep))
}
