import { type Client as Socket, logger, Room } from "@colyseus/core"
import type { Host } from "../host/types.js"
import { attempt, expectFunction, expectOptions, throwAll, wrong } from "../protocol/checks.js"
import { windowOf } from "../protocol/limits.js"
import { CHANNEL } from "./channel.js"
import { Seat } from "./seat.js"

/** The game of one room. */
export interface RoomGame {
  /** The room runs its schedule, and gives it each player that joins. */
  host: Host
  /** Runs when the room closes, after the host has stopped. */
  dispose?: (() => void) | undefined
}

/** What a room gives its host as `client.data`. */
export interface JoinData<Options = any, Auth = any> {
  /** Colyseus's id for the player. It stays the same when they reconnect. */
  readonly sessionId: string
  /** What the player passed to the join. They can send anything here, so check it. */
  readonly options: Options
  /** What the room's `onAuth` returned. */
  readonly auth: Auth
}

/** Options of `createRoomClass`. */
export interface RoomClassOptions {
  /** How many seconds a dropped player keeps their seat and their entity. The default is 20. */
  reconnectWithin?: number | undefined
}

/** A Colyseus room that runs a game. A subclass that overrides a hook must call it on `super`. */
export interface GameRoom extends Room {
  onCreate(options: any): Promise<void>
  onJoin(client: Socket, options?: any, auth?: any): void | Promise<void>
  onDrop(client: Socket, code?: number): void | Promise<void>
  onReconnect(client: Socket): void | Promise<void>
  onLeave(client: Socket, code?: number): void | Promise<void>
  onDispose(): void | Promise<void>
}

/**
 * Makes a Colyseus `Room` class. `build` runs once for each room, with the options that it was
 * created with, and must make a world of its own. Extend the class to add `onAuth` or `maxClients`.
 */
export function createRoomClass(
  build: (options: any, room: Room) => RoomGame | Promise<RoomGame>,
  options: RoomClassOptions = {},
): Pick<typeof Room, "onAuth"> & (new () => GameRoom) {
  expectFunction(build, "the function that builds a game")
  expectOptions(options, "createRoomClass", ["reconnectWithin"])
  const { reconnectWithin = 20 } = options
  if (typeof reconnectWithin !== "number" || !(reconnectWithin >= 0 && reconnectWithin <= 86_400)) {
    throw wrong('"reconnectWithin"', reconnectWithin, "seconds, from 0 to a day")
  }

  return class extends Room {
    readonly #seats = new Map<string, Seat>()
    #game: RoomGame | undefined

    override async onCreate(createOptions: unknown): Promise<void> {
      const game = await build(createOptions, this)
      if (typeof game?.host?.accept !== "function") {
        throw wrong("the game of a room", game, "{ host }, with what createHost returned")
      }
      this.#game = game
      const { run, fixedStep } = game.host.schedule
      this.onMessageBytes(CHANNEL, (socket: Socket, bytes: Uint8Array) => {
        this.#seats.get(socket.sessionId)?.onMessage.emit(bytes)
      })
      // The host limits its own messages, and says why. This is for all others, such as pings.
      this.maxMessagesPerSecond = Math.min(this.maxMessagesPerSecond, 4 * windowOf(fixedStep!))
      this.setTimestep((ms) => run(Math.max(0, ms) / 1000), 1000 * fixedStep!)
      // After the timestep, or Colyseus starts a second clock. A room with a state needs its patches.
      if (!this.state) this.patchRate = null
    }

    override onJoin(socket: Socket, joinOptions: unknown, auth: unknown): void {
      const { sessionId } = socket
      const seat = new Seat(socket)
      this.#seats.set(sessionId, seat)
      this.#game!.host.accept(seat, { sessionId, options: joinOptions, auth } satisfies JoinData)
    }

    override onDrop(socket: Socket): void {
      const seat = this.#seats.get(socket.sessionId)
      if (!seat?.isOpen || reconnectWithin === 0) return
      seat.socket = undefined
      seat.onDrop.emit()
      const wait = this.allowReconnection(socket, reconnectWithin)
      // For a player who never finished joining, it is a promise that has been rejected already.
      seat.giveUp = () => wait.reject?.(false)
      // Colyseus calls `onLeave` when the wait is over.
      wait.catch(() => {})
    }

    override onReconnect(socket: Socket): void {
      const seat = this.#seats.get(socket.sessionId)
      if (seat) seat.socket = socket
    }

    override onLeave(socket: Socket): void {
      const seat = this.#seats.get(socket.sessionId)
      this.#seats.delete(socket.sessionId)
      seat?.end()
    }

    override onDispose(): void {
      const errors: unknown[] = []
      attempt(errors, () => this.#game?.host.stop())
      attempt(errors, () => this.#game?.dispose?.())
      throwAll(errors)
    }

    /** Without this, one system that throws would end the process, and every room in it. */
    override onUncaughtException(error: Error): void {
      logger.error(error.cause ?? error)
    }
  }
}
