// Makes the SDK try to come back for as long as the room keeps the seat, however the line broke.
import type { Room } from "@colyseus/sdk"
import { CHANNEL, HEARTBEAT, patienceOf, RECONNECT_WITHIN, RETRY_EVERY } from "./channel.js"

/** The heartbeats that may be missed. By then the server has given the socket up too. */
const SILENCE = 10
/** The heartbeats for which an attempt may hang. TCP's own retries come ever further apart. */
const ATTEMPT = 3
/** With this code, the SDK takes a socket for dropped at once, and tries another. */
const MAY_TRY_RECONNECT = 4010

/** Calls `onGiveUp` when the seat must be gone. Returns the function that stops watching. */
export function keepReconnecting(room: Room, onGiveUp: () => void): () => void {
  const { reconnection } = room
  // By default the SDK gives up on a young room and after 15 attempts, which are up to 5 s apart.
  reconnection.minUptime = 0
  reconnection.maxRetries = Infinity
  reconnection.maxDelay = 1000 * RETRY_EVERY

  /** The first heartbeat tells it. None comes until a replica has connected. */
  let reconnectWithin: number | undefined
  let deadline: ReturnType<typeof setTimeout> | undefined
  /** Counted in beats and not by the clock, since a page that stalls hears its messages late. */
  let silence = 0

  function onDrop(): void {
    silence = 0
    deadline ??= setTimeout(onGiveUp, 1000 * patienceOf(reconnectWithin ?? RECONNECT_WITHIN))
  }

  /** Stops listening to the socket, so that nothing from it can come after its successor's messages. */
  function abandon(socket: WebSocket): void {
    if (!socket.onclose) return
    socket.onmessage = null
    // Without a listener, the `ws` package throws.
    socket.onerror = () => {}
    room.connection.close(MAY_TRY_RECONNECT)
  }

  const watchdog = setInterval(() => {
    const socket = socketOf(room)
    const { isReconnecting } = reconnection
    if (!socket) return
    const isAnswerDue = isReconnecting
      ? socket.readyState !== socket.CLOSED
      : reconnectWithin !== undefined
    silence = isAnswerDue ? silence + 1 : 0
    if (silence > (isReconnecting ? ATTEMPT : SILENCE)) abandon(socket)
  }, 1000 * HEARTBEAT)

  room.onMessage(CHANNEL, (message: unknown) => {
    silence = 0
    if (typeof message === "number") reconnectWithin = message
  })
  room.onDrop(onDrop)
  room.onReconnect(() => {
    clearTimeout(deadline)
    deadline = undefined
  })
  // The SDK tries again on `close`, which Node 22's WebSocket does not fire after a failed attempt.
  room.onError(() => {
    const socket = socketOf(room)
    if (socket && reconnection.isReconnecting && !room.connection.isOpen) abandon(socket)
  })
  if (reconnection.isReconnecting) onDrop()

  return () => {
    clearInterval(watchdog)
    clearTimeout(deadline)
  }
}

/** Other transports have none. */
function socketOf(room: Room): WebSocket | undefined {
  return (room.connection.transport as { ws?: WebSocket }).ws
}
