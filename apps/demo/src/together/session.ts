// Joining and leaving an arena, through Colyseus.
import { Client, type Room } from "@colyseus/sdk"
import { Signal } from "@troupe-ecs/core"
import type { Replica } from "@troupe-ecs/net"
import { connectionOf, type RoomConnection } from "@troupe-ecs/net/colyseus-client"
import { game, rules } from "../game"
import { readInput } from "../input/devices"
import type { Entity } from "../rules/entity"
import { follow } from "./replica"

export interface Session {
  readonly replica: Replica<Entity>
  /** Both are there once the server has taken the player in. */
  readonly room?: Room
  readonly connection?: RoomConnection
  /** Why it has not. */
  readonly refusal?: string
}

const NAME = "murmur.name"

export let session: Session
export const onSessionChanged = new Signal()

/** Joins the arena that the address names, or opens one and names it there. Returns the function that leaves. */
export function join(): () => void {
  const { replica, stop } = follow(game, (...args) => rules.steer(...args), readInput)
  update({ replica })

  let hasLeft = false
  enter(location.hash.slice(1)).then(
    (room) => {
      if (hasLeft) return void room.leave()
      // That is about the 20 seconds for which the server keeps the seat.
      room.reconnection.maxRetries = 9
      const connection = connectionOf(room)
      replica.connect(connection)
      history.replaceState(null, "", `#${room.roomId}`)
      update({ replica, room, connection })
    },
    (error: unknown) => hasLeft || update({ replica, refusal: explain(error) }),
  )

  return () => {
    hasLeft = true
    stop()
  }
}

export function savedName(): string {
  try {
    return localStorage.getItem(NAME) ?? ""
  } catch {
    return ""
  }
}

export function rename(name: string): void {
  session.room?.send("rename", name)
  try {
    localStorage.setItem(NAME, name)
  } catch {
    // Then the name lasts for this game only.
  }
}

function enter(roomId: string): Promise<Room> {
  const client = new Client(location.origin)
  const options = { name: savedName() }
  return roomId
    ? client.joinById(encodeURIComponent(roomId), options)
    : client.create("arena", options)
}

function explain(error: unknown): string {
  if (/is locked|is already full/.test(String(error))) return "That arena is full."
  if (/no room for another arena/.test(String(error))) return "The server is full. Try again later."
  if (/room ".*" (not found|has been disposed)/.test(String(error))) return "That arena has closed."
  return "The game's server cannot be reached. Playing alone needs none."
}

function update(next: Session): void {
  session = next
  onSessionChanged.emit()
}
