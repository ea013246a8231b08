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
  isOpen = true
  /** None while the player is dropped. */
  socket: Socket | undefined
  /** Ends the wait for a dropped player. */
  giveUp: (() => void) | undefined

  constructor(socket: Socket) {
    this.socket = socket
  }

  send(bytes: Uint8Array): void {
    if (this.isOpen) this.socket?.sendBytes(CHANNEL, bytes)
  }

  close(reason = ""): void {
    if (!this.isOpen) return
    const fits = new TextEncoder().encode(reason).length <= LONGEST_REASON
    if (this.socket) this.socket.leave(CloseCode.CONSENTED, fits ? reason : "")
    else this.giveUp?.()
    this.end()
  }

  end(): void {
    if (!this.isOpen) return
    this.isOpen = false
    this.onClose.emit()
  }
}
