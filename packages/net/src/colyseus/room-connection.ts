import type { Room } from "@colyseus/sdk"
import { Signal } from "@troupe-ecs/core"
import { expectOptions, wrong } from "@troupe-ecs/core/internal"
import type { Connection } from "../connection/connection.js"
import { DelayLine, LAG_OPTIONS, type LagOptions } from "../connection/delay-line.js"
import { CHANNEL } from "./channel.js"
import { keepReconnecting } from "./reconnection.js"

/** The connection to a room's host, from `joinRoom` or {@link connectionOf}. */
export interface RoomConnection extends Connection {
  /** Colyseus's room, for its `roomId` and for the app's own messages. */
  readonly room: Room
  /** Replaces the simulated delay, in the middle of a game. `{}` ends it. */
  setLag(this: void, options: LagOptions): void
}

const LOST = "The connection was lost, and did not come back in time."
const NOT_IN_ROOM = "You are no longer in the room."
const FAILED_TO_RECONNECT = 4003

/** What a closing code means, for a socket that closed without a reason. */
const REASONS: Record<number, string> = {
  1001: "The server has gone away.",
  1005: "The connection was lost.",
  1006: "The connection was lost.",
  1009: "A message was too large for the server.",
  4001: "The server has shut down.",
  4002: "The server has sent you away, for too many messages or one that it cannot take.",
  4010: "The connection was lost.",
}

/**
 * Makes the connection for `replica.connect` from a room that you have joined yourself. Closing it
 * leaves the room. The options add a simulated delay to the real one. Unlike `joinRoom`, it cannot
 * bring a player back after a reload.
 */
export function connectionOf(room: Room, options: LagOptions = {}): RoomConnection {
  if (typeof room?.sendBytes !== "function") {
    throw wrong("the room", room, "the room that a join resolved to")
  }
  expectOptions(options, "connectionOf", LAG_OPTIONS)
  const outbox = new DelayLine(options, 0)
  const inbox = new DelayLine(options, 1)
  const onMessage = new Signal<[Uint8Array]>()
  const onClose = new Signal<[reason?: string | undefined]>()
  const onDrop = new Signal()
  const onReconnect = new Signal()
  /** Counts the drops as they happen, and as the replica hears of them after the delay. */
  let drops = 0
  let dropsHeard = 0
  let isDropped = false
  let ending: { reason: string | undefined } | undefined

  const stopReconnecting = keepReconnecting(room, () => close(LOST))

  function end(reason: string | undefined): void {
    if (ending) return
    ending = { reason }
    stopReconnecting()
    onClose.emit(reason)
  }

  function leave(): void {
    room.reconnection.enabled = false
    if (room.connection.isOpen) void room.leave()
  }

  function close(reason?: string): void {
    if (!ending) outbox.push(leave)
    end(reason)
  }

  function drop(): void {
    drops++
    inbox.push(() => {
      dropsHeard++
      if (ending || isDropped) return
      isDropped = true
      onDrop.emit()
    })
  }

  function reconnect(): void {
    isDropped = false
    // An attempt that was under way when the connection was closed may still succeed.
    if (ending) leave()
    else onReconnect.emit()
  }

  room.onMessage(CHANNEL, (message: Uint8Array | number) => {
    if (typeof message !== "number") inbox.push(() => ending || onMessage.emit(message))
  })
  room.onLeave((code, reason) => {
    const words = code === FAILED_TO_RECONNECT ? LOST : reason || REASONS[code] || NOT_IN_ROOM
    inbox.push(() => end(words))
  })
  room.onDrop(drop)
  room.onReconnect(() => inbox.push(reconnect))

  // The SDK tells nobody of what happened before they listened.
  if (room.reconnection.isReconnecting) drop()
  else if (!room.connection.isOpen) end(NOT_IN_ROOM)

  return {
    room,
    onMessage,
    onClose: toldLate(onClose, () => ending && [ending.reason]),
    onDrop: toldLate(onDrop, () => (isDropped && !ending ? [] : undefined)),
    onReconnect,
    close,
    setLag(lag) {
      expectOptions(lag, "setLag", LAG_OPTIONS)
      outbox.setLag(lag)
      inbox.setLag(lag)
    },
    send(bytes) {
      const sentAfter = dropsHeard
      if (ending) return
      // The SDK would keep these for the next socket, where they mean nothing.
      outbox.push(() => {
        if (sentAfter === drops && room.connection.isOpen) room.sendBytes(CHANNEL, bytes)
      })
    },
  }
}

/** Makes a signal also tell a listener who comes after it has fired, if its `news` still holds. */
function toldLate<Args extends unknown[]>(
  signal: Signal<Args>,
  news: () => Args | undefined,
): Signal<Args> {
  const subscribe = signal.subscribe.bind(signal)
  return Object.assign(signal, {
    subscribe(listener: (...args: Args) => void): () => void {
      const unsubscribe = subscribe(listener)
      let isListening = true
      if (news()) {
        queueMicrotask(() => {
          const args = news()
          if (args && isListening) listener(...args)
        })
      }
      return () => {
        isListening = false
        unsubscribe()
      }
    },
  })
}
