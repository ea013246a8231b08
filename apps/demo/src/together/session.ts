// Joining and leaving an arena, through Colyseus.
import { Client } from "@colyseus/sdk"
import { Signal } from "@troupe-ecs/core"
import type { Replica } from "@troupe-ecs/net"
import { type JoinError, joinRoom, type RoomConnection } from "@troupe-ecs/net/colyseus-client"
import { nameArena } from "../entrance"
import { game, rules } from "../game"
import { readInput } from "../input/devices"
import type { Entity } from "../rules/entity"
import { follow } from "./replica"

export interface Session {
  readonly replica: Replica<Entity>
  /** It is there once the server has taken the player in. */
  readonly connection?: RoomConnection
  /** Why it has not. */
  readonly refusal?: JoinError
}

const NAME = "murmur.name"

export let session: Session
export const onSessionChanged = new Signal()

/** Joins the arena that the address names, or opens one and names it there. Returns the function that leaves. */
export function join(): () => void {
  const { replica, stop } = follow(game, () => rules, readInput)
  update({ replica })

  const leaving = new AbortController()
  joinRoom(new Client(location.origin), "arena", {
    id: location.hash.slice(1) || undefined,
    create: true,
    options: { name: savedName() },
    signal: leaving.signal,
  }).then(
    (connection) => {
      replica.connect(connection)
      nameArena(connection.room.roomId)
      update({ replica, connection })
    },
    (refusal: JoinError) => leaving.signal.aborted || update({ replica, refusal }),
  )

  return () => {
    leaving.abort()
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
  session.connection?.room.send("rename", name)
  try {
    localStorage.setItem(NAME, name)
  } catch {
    // Then the name lasts for this game only.
  }
}

function update(next: Session): void {
  session = next
  onSessionChanged.emit()
}
