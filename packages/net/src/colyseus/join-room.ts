import type { Client, Room } from "@colyseus/sdk"
import { expectOptions, isObject, wrong } from "@troupe-ecs/core/internal"
import { explain, JoinError } from "./join-error.js"
import { connectionOf, type RoomConnection } from "./room-connection.js"
import { Ticket } from "./ticket.js"

/** Options of `joinRoom`. */
export interface JoinOptions {
  /** What the host gets as `client.data.options`, such as a name. */
  options?: object | undefined
  /** Joins the room with this `roomId`, as from an invitation. */
  id?: string | undefined
  /** Without an `id`, opens a new room even if another has a free seat. */
  create?: boolean | undefined
  /** The seconds to wait for the server. The default is 15. */
  timeout?: number | undefined
  /** Calls off a join that is under way. */
  signal?: AbortSignal | undefined
}

/**
 * Joins a room of the type `name`, and gives the connection for `replica.connect`. After a reload or
 * Back, it returns to the seat that this tab had. It rejects with a {@link JoinError}.
 */
export async function joinRoom(
  client: Client,
  name: string,
  options: JoinOptions = {},
): Promise<RoomConnection> {
  expectJoin(client, name, options)
  const { timeout = 15, signal } = options
  // StrictMode calls off an effect's first join at once, and that one must not use up the seat.
  await Promise.resolve()
  signal?.throwIfAborted()

  const { hostname, port, pathname } = client.settings
  const ticket = new Ticket(`${hostname}:${port}${pathname} ${name}`)
  const entering = enter(client, name, options, ticket.read())
  let room: Room
  try {
    room = await within(entering, timeout, signal)
  } catch (error) {
    ticket.release()
    entering.then(
      (late) => connectionOf(late).close(),
      () => {},
    )
    throw error
  }

  ticket.write(room.reconnectionToken)
  const connection = connectionOf(room)
  connection.onClose.subscribe(() => ticket.discard())
  return connection
}

async function enter(
  client: Client,
  name: string,
  { id, create, options }: JoinOptions,
  token: string | undefined,
): Promise<Room> {
  if (token && (id === undefined || token.startsWith(`${id}:`))) {
    try {
      return await client.reconnect(token)
    } catch (error) {
      // Unless the server has said that the seat is gone, another join would take a second one.
      const failure = explain(error)
      if (failure.code === "UNREACHABLE") throw failure
    }
  }
  try {
    if (id !== undefined) return await client.joinById(encodeURIComponent(id), options)
    return await (create ? client.create(name, options) : client.joinOrCreate(name, options))
  } catch (error) {
    throw explain(error)
  }
}

function within(entering: Promise<Room>, seconds: number, signal?: AbortSignal): Promise<Room> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      reject(new JoinError("UNREACHABLE", "The game's server does not answer."))
    }, 1000 * seconds)
    const abort = (): void => {
      clearTimeout(timer)
      reject(signal!.reason)
    }
    signal?.addEventListener("abort", abort)
    void entering.then(resolve, reject).finally(() => {
      clearTimeout(timer)
      signal?.removeEventListener("abort", abort)
    })
  })
}

function expectJoin(client: Client, name: string, options: JoinOptions): void {
  if (typeof client?.joinOrCreate !== "function") {
    throw wrong("the client", client, "new Client(address), from @colyseus/sdk")
  }
  if (typeof name !== "string" || name === "") {
    throw wrong("the name of the room", name, "the one that server.define was given")
  }
  expectOptions(options, "joinRoom", ["options", "id", "create", "timeout", "signal"])
  const { options: sent = {}, id, timeout } = options
  if (!isObject(sent)) throw wrong('"options"', sent, "an object")
  if (id !== undefined && (typeof id !== "string" || id === "")) {
    throw wrong('"id"', id, "a roomId, or undefined for any room")
  }
  if (timeout !== undefined && !(typeof timeout === "number" && timeout > 0 && timeout <= 3600)) {
    throw wrong('"timeout"', timeout, "seconds, up to an hour")
  }
}
