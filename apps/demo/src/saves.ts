import { restore, type SaveOptions, snapshot } from "@troupe-ecs/core"
import { arena, play, rewind, world } from "./game"
import type { Entity } from "./rules/entity"

const KEY = "murmur.save"
const OPTIONS: SaveOptions<Entity> = {
  filter: (entity) => !entity.unsaved,
  gameVersion: 1,
}

export function hasSave(): boolean {
  try {
    return localStorage.getItem(KEY) !== null
  } catch {
    return false
  }
}

/** Returns what to tell the player. */
export function saveGame(): string {
  const text = JSON.stringify(snapshot(world, OPTIONS))
  try {
    localStorage.setItem(KEY, `${checksum(text)}\n${text}`)
    return "Game saved."
  } catch {
    return "The game could not be saved: this browser's storage is full or switched off."
  }
}

/** Goes on with the saved game, paused, or else with a new one. Returns what to tell the player. */
export async function continueGame(): Promise<string | undefined> {
  await play()
  arena.pause()
  try {
    const [sum, text = ""] = localStorage.getItem(KEY)!.split("\n")
    // `restore` checks the format. It cannot know that a health of 10 was once 100.
    if (sum !== checksum(text)) throw new Error("The checksum differs.")
    restore(world, text, OPTIONS)
    rewind.reset()
    return undefined
  } catch {
    return "The saved game is damaged, so this is a new one."
  }
}

function checksum(text: string): string {
  let sum = 0
  for (let i = 0; i < text.length; i++) sum = (Math.imul(sum, 31) + text.charCodeAt(i)) >>> 0
  return sum.toString(16)
}
