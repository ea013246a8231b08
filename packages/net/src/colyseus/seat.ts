import { type Client as Socket, CloseCode } from "@colyseus/core"
import { Signal } from "@troupe-ecs/core"
import type { Connection } from "../connection/connection.js"
import { CHANNEL } from "./channel.js"

/** The most that the closing frame of a WebSocket can say, in bytes. */
const LONGEST_REASON = 123

/** The host's connection to one player of a room. It outlasts the sockets that the player drops. */
export class Seat implements Connection {
  readonly onMessage = new Signal<[Uint8Array]>()
  readonly onClose = new Signal()
  readonly onDrop = new Signal()
  readonly onReconnect = new Signal()
  /** The player's latest socket, also after it has dropped. */
  socket: Socket
  state: "taken" | "dropped" | "closed" = "taken"
  /** What the player must show to come back, as of their latest drop. */
  token = ""
  /** Ends Colyseus's wait for a dropped player. */
  stopWaiting: (() => void) | undefined
  readonly #reconnectWithin: number
  /** Until a replica has spoken on this socket, the SDK may have no listener for the channel. */
  #hasSpoken = false

  constructor(socket: Socket, reconnectWithin: number) {
    this.socket = socket
    this.#reconnectWithin = reconnectWithin
    this.#watch(socket)
  }

  send(bytes: Uint8Array): void {
    if (this.state === "taken") this.socket.sendBytes(CHANNEL, bytes)
  }

  receive(bytes: Uint8Array): void {
    if (!this.#hasSpoken) {
      this.#hasSpoken = true
      this.beat()
    }
    this.onMessage.emit(bytes)
  }

  /** Tells the player that the line works, even while the host is paused. */
  beat(): void {
    if (this.state === "taken" && this.#hasSpoken) this.socket.send(CHANNEL, this.#reconnectWithin)
  }

  drop(): void {
    if (this.state !== "taken") return
    this.state = "dropped"
    this.#hasSpoken = false
    this.onDrop.emit()
  }

  /** Gives a dropped seat to its player's new socket. */
  resume(socket: Socket): void {
    if (this.state !== "dropped") return dismiss(socket, "Your seat is gone.")
    this.socket = socket
    this.state = "taken"
    this.stopWaiting = undefined
    this.#watch(socket)
    this.onReconnect.emit()
  }

  close(reason = ""): void {
    if (this.state === "taken") dismiss(this.socket, reason)
    this.stopWaiting?.()
    this.end()
  }

  end(): void {
    if (this.state === "closed") return
    this.state = "closed"
    this.onClose.emit()
  }

  /** A socket that refuses a frame, such as one that is too large, would otherwise pass for a drop. */
  #watch(socket: Socket): void {
    socket.ref.once("error", (error: { code?: string }) => {
      if (socket === this.socket && error.code?.startsWith("WS_ERR_")) this.end()
    })
  }
}

/** Closes a socket for good, with as much of the reason as fits. */
export function dismiss(socket: Socket, reason: string): void {
  const { read } = new TextEncoder().encodeInto(reason, new Uint8Array(LONGEST_REASON))
  socket.leave(CloseCode.CONSENTED, reason.slice(0, read))
}
