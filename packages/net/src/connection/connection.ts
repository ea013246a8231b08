import type { ReadonlySignal } from "@troupe-ecs/core"
import { wrong } from "@troupe-ecs/core/internal"
import { malformed, Violation } from "../protocol/bytes.js"

/** One end of a reliable, ordered channel of messages, such as a WebSocket. */
export interface Connection {
  /** Sends one message. The bytes are the connection's to keep. */
  send(bytes: Uint8Array): void
  /** Closes both ends, after what has been sent. */
  close(reason?: string): void
  /** Fires with each message from the other end. */
  readonly onMessage: ReadonlySignal<[bytes: Uint8Array]>
  /** Fires once, when the channel has closed for good. */
  readonly onClose: ReadonlySignal<[reason?: string | undefined]>
  /** For a channel that can come back: fires on both ends when it breaks, and may have lost messages. */
  readonly onDrop?: ReadonlySignal | undefined
  /** Fires when the channel works again, after `onDrop` has fired on both ends. The replica's end must. */
  readonly onReconnect?: ReadonlySignal | undefined
}

export function expectConnection(connection: Connection): void {
  const { onMessage, onClose } = connection ?? {}
  const parts = [typeof connection?.send, typeof connection?.close]
  parts.push(typeof onMessage?.subscribe, typeof onClose?.subscribe)
  if (parts.every((type) => type === "function")) return
  const wanted = "connectionOf(room), or an object with send, close, onMessage and onClose"
  throw wrong("the connection", connection, wanted)
}

export function expectMessage(bytes: Uint8Array, limit: number): void {
  // Not `instanceof`, which fails for an array from another realm.
  if (!ArrayBuffer.isView(bytes) || bytes.BYTES_PER_ELEMENT !== 1)
    throw malformed("it is not bytes")
  if (bytes.length > limit) throw new Violation(`A message was too large: over ${limit} bytes.`)
}
