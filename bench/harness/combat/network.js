// A Colyseus server and its SDK in one process, on simulated time, with a line between them.
import { EventEmitter } from "node:events"
import { mock } from "node:test"
import { connectClientToRoom, matchMaker } from "@colyseus/core"
import { WebSocketClient } from "@colyseus/ws-transport"
import { hash } from "../measure.js"

const LATENCY = 150
/** Each message is late by up to this much more, and holds up those behind it. */
const JITTER = 20
const [CONNECTING, OPEN, CLOSED] = [0, 1, 3]

const sockets = new Set()
const tasks = []
let messages = 0
let stalledUntil = 0
let downUntil = 0

export const line = {
  /** Holds everything up, as a lost packet does. */
  stall: (ms) => (stalledUntil = performance.now() + ms),
  /** Breaks the socket, with what is under way, and refuses new ones for a time. */
  drop(ms) {
    downUntil = performance.now() + ms
    for (const socket of sockets) socket.end(1006)
  },
}

/** One direction of a socket. */
function createPipe(socket) {
  const waiting = []
  tasks.push(() => {
    const now = performance.now()
    while (now >= stalledUntil && waiting[0]?.due <= now && socket.readyState !== CLOSED) {
      waiting.shift().deliver()
    }
  })
  return (deliver) => {
    const delay = LATENCY / 2 + (JITTER * hash(messages++)) / 2 ** 30
    waiting.push({ due: performance.now() + delay, deliver })
  }
}

/** As much of a browser's WebSocket as the SDK uses. `#far` is its end on the server. */
class SimulatedSocket {
  static OPEN = OPEN
  CLOSED = CLOSED
  readyState = CONNECTING
  #up = createPipe(this)
  #down = createPipe(this)
  #far = Object.assign(new EventEmitter(), {
    readyState: OPEN,
    send: (bytes) => {
      const data = Uint8Array.from(bytes).buffer
      this.#down(() => this.onmessage?.({ data }))
    },
    close: (code) => this.#down(() => this.end(code)),
  })

  constructor(address) {
    const { pathname, searchParams } = new URL(address)
    sockets.add(this)
    this.#up(() => {
      if (performance.now() < downUntil) return this.end(1006)
      this.#down(() => (this.readyState = OPEN))
      const room = matchMaker.getLocalRoomById(pathname.split("/").at(-1))
      const client = new WebSocketClient(searchParams.get("sessionId"), this.#far)
      void connectClientToRoom(room, client, {}, Object.fromEntries(searchParams))
    })
  }

  send(bytes) {
    const copy = Buffer.from(bytes)
    this.#up(() => this.#far.emit("message", copy))
  }

  close(code = 1005) {
    this.#up(() => this.end(code))
  }

  end(code) {
    sockets.delete(this)
    this.readyState = this.#far.readyState = CLOSED
    this.#far.emit("close", code)
    this.onclose?.({ code })
  }
}

/** Serves `Arena`, and returns a client of the SDK. From here on, time passes only in `pass`. */
export async function openNetwork(loadGame) {
  // The SDK takes the class when it is imported.
  globalThis.WebSocket = SimulatedSocket
  const [{ Client }, game] = [await import("@colyseus/sdk"), await loadGame()]
  console.info = () => {}
  mock.timers.enable({ apis: ["setTimeout", "setInterval", "Date"], now: 1e6 })
  performance.now = () => Date.now() - 1e6

  await matchMaker.setup()
  await matchMaker.accept(true)
  matchMaker.defineRoomType("arena", game.Arena)
  const fetchFn = async () => Response.json(await matchMaker.create("arena"))
  return { client: new Client("ws://127.0.0.1", { fetchFn }), game }
}

/** Lets one millisecond go by. */
export async function pass() {
  mock.timers.tick(1)
  for (const task of tasks) task()
  await new Promise(setImmediate)
}
