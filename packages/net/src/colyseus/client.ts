import type { Room } from "@colyseus/sdk"
import { Signal } from "@troupe-ecs/core"
import type { Connection } from "../connection/connection.js"
import { DelayLine, LAG_OPTIONS, type LagOptions } from "../connection/delay-line.js"
import { expectOptions, wrong } from "../protocol/checks.js"
import { CHANNEL } from "./channel.js"

/** The connection to a room's host, from {@link connectionOf}. */
export interface RoomConnection extends Connection {
  /** Replaces the simulated delay, in the middle of a game. `{}` ends it. */
  setLag(this: void, options: LagOptions): void
}

/**
 * Makes the connection for `replica.connect` from a room that has just been joined. Closing it
 * leaves the room. The options add a simulated delay to the real one.
 */
export function connectionOf(room: Room, options: LagOptions = {}): RoomConnection {
  if (typeof room?.sendBytes !== "function") {
    throw wrong("the room", room, "the room that a join resolved to")
  }
  expectOptions(options, "connectionOf", LAG_OPTIONS)
  const [outbox, inbox] = [new DelayLine(options, 0), new DelayLine(options, 1)]
  const onMessage = new Signal<[Uint8Array]>()
  const onClose = new Signal<[reason?: string | undefined]>()
  const [onDrop, onReconnect] = [new Signal(), new Signal()]
  /** Counts the drops as they happen, and as the replica hears of them after the delay. */
  let drops = 0
  let dropsHeard = 0
  let isOpen = true

  // By default the SDK gives up on a young room, and sends old messages to the new socket.
  room.reconnection.minUptime = 0
  room.reconnection.maxEnqueuedMessages = 0

  function end(reason: string | undefined): void {
    if (!isOpen) return
    isOpen = false
    onClose.emit(reason)
  }

  function leave(): void {
    room.reconnection.enabled = false
    if (room.connection.isOpen) void room.leave()
  }

  room.onMessage(CHANNEL, (bytes: Uint8Array) => inbox.push(() => isOpen && onMessage.emit(bytes)))
  room.onLeave((_code, reason) => inbox.push(() => end(reason || undefined)))
  room.onDrop(() => {
    drops++
    inbox.push(() => {
      dropsHeard++
      if (isOpen) onDrop.emit()
    })
  })
  // An attempt that was under way when the connection was closed may still succeed.
  room.onReconnect(() => inbox.push(() => (isOpen ? onReconnect.emit() : leave())))

  return {
    ...{ onMessage, onClose, onDrop, onReconnect },
    setLag(lag) {
      expectOptions(lag, "setLag", LAG_OPTIONS)
      for (const line of [outbox, inbox]) line.setLag(lag)
    },
    send(bytes) {
      const sentAfter = dropsHeard
      if (!isOpen) return
      outbox.push(() => {
        if (sentAfter === drops && room.connection.isOpen) room.sendBytes(CHANNEL, bytes)
      })
    },
    close(reason) {
      if (isOpen) outbox.push(leave)
      end(reason)
    },
  }
}
