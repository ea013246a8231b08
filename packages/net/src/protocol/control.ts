// What the two sides share in running the protocol's `control`.
import { TroupeError, type World } from "@troupe-ecs/core"
import { messageOf, type Screen, screenChanges } from "@troupe-ecs/core/internal"
import { hashOf } from "./hash.js"
import type { Layout } from "./layout.js"
import type { Data } from "./types.js"

declare const process: { env: { NODE_ENV?: string } }

/**
 * Runs the game's `control`, `moves` or `predict`, and the commands that it queues. Each change that those
 * ask of the world is put to `screen` first.
 */
export function runRule(
  name: string,
  world: World,
  screen: Screen | undefined,
  rule: () => void,
): void {
  function run(): void {
    try {
      rule()
    } finally {
      world.queue.flush()
    }
  }
  try {
    if (screen) screenChanges(world, screen, run)
    else run()
  } catch (cause) {
    let hint = ""
    try {
      // Spelt out here, so that a bundler can drop the hint.
      if (process.env.NODE_ENV !== "production") hint = hintFor(cause)
    } catch {
      // A page without a bundler has no `process`.
      hint = hintFor(cause)
    }
    // The schedule would name only the system that called it, which is not the game's.
    throw new TroupeError("SYSTEM_FAILED", `"${name}" threw: ${messageOf(cause)}${hint}`, { cause })
  }
}

function hintFor(error: unknown): string {
  if (!(error instanceof TypeError && error.message.includes("is not a function"))) return ""
  return `. Inputs are plain. For a component's class, list it in the "classes" of both schemas.`
}

/**
 * Stands for the replicated components that a spawn has, and is 0 without any. Spawns pair up by
 * it, so that a predicted bullet never becomes the host's grenade.
 */
export function signatureOf({ components }: Layout, entity: Data): number {
  const names = components.flatMap(({ name }) => (entity[name] === undefined ? [] : [name]))
  return names.length > 0 ? 1 + (hashOf(names.join()) >>> 12) : 0
}
