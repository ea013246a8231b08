import {
  type ClientPrivate,
  type Client as Socket,
  CloseCode,
  ErrorCode,
  logger,
  matchMaker,
  Room,
  type RoomException,
  ServerError,
  TimestepException,
} from "@colyseus/core"
import {
  attempt,
  expectFunction,
  expectOptions,
  isObject,
  rethrow,
  wrong,
} from "@troupe-ecs/core/internal"
import type { Host } from "../host/types.js"
import { COMMANDS_PER_STEP, MAX_COMMANDS, windowOf } from "../protocol/limits.js"
import { CHANNEL, HEARTBEAT, patienceOf, RECONNECT_WITHIN } from "./channel.js"
import { outlastRedis } from "./redis.js"
import { dismiss, Seat } from "./seat.js"

/** Options that a player has sent. Each can be anything, so check it before use. */
export type UntrustedOptions = Readonly<Record<string, unknown>>

/** The game of one room. */
export interface RoomGame {
  /** The room runs its schedule, and gives it each player that joins. */
  host: Host
  /** Runs when the room closes, after the host has stopped. A shutdown waits for its promise. */
  dispose?: (() => unknown) | undefined
}

/** What a room gives its host as `client.data`. */
export interface JoinData<Options = UntrustedOptions, Auth = any> {
  /** Colyseus's id for the player. It stays the same when they reconnect or reload. */
  readonly sessionId: string
  /** What the player passed to the join. It is always an object. */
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

/** The ways in which a socket ends when its player may come back. With any other, they are gone. */
const DROPS: readonly (number | undefined)[] = [
  CloseCode.GOING_AWAY,
  CloseCode.NO_STATUS_RECEIVED,
  CloseCode.ABNORMAL_CLOSURE,
  CloseCode.MAY_TRY_RECONNECT,
  CloseCode.FAILED_TO_RECONNECT,
]

const MOVED = "You have joined this room from somewhere else."

/**
 * Makes a Colyseus `Room` class. `build` runs once for each room, and must make a world of its own.
 * Its `options` are those of `server.define`, and `untrusted` is what the first player has sent. Of
 * what it throws, only a `ServerError` reaches that player. Extend the class to add `onAuth`.
 */
export function createRoomClass(
  build: (options: any, room: Room, untrusted: UntrustedOptions) => RoomGame | Promise<RoomGame>,
  options: RoomClassOptions = {},
): Pick<typeof Room, "onAuth"> & (new () => GameRoom) {
  expectFunction(build, "the function that builds a game")
  expectOptions(options, "createRoomClass", ["reconnectWithin"])
  const { reconnectWithin = RECONNECT_WITHIN } = options
  if (typeof reconnectWithin !== "number" || !(reconnectWithin >= 0 && reconnectWithin <= 86_400)) {
    throw wrong('"reconnectWithin"', reconnectWithin, "seconds, from 0 to a day")
  }

  return class extends Room {
    /** By session id. */
    readonly #seats = new Map<string, Seat>()
    readonly #timers: ReturnType<typeof setInterval>[] = []
    #game: RoomGame | undefined
    #isClosing = false

    override async onCreate(untrusted: UntrustedOptions): Promise<void> {
      outlastRedis()
      try {
        // Colyseus mixes the two, and a player could then set whatever the server has left out.
        const defined = { ...matchMaker.getHandler(this.roomName).options }
        const game = await build(defined, this, untrusted)
        if (typeof game?.host?.accept !== "function") {
          throw wrong("the game of a room", game, "{ host }, with what createHost returned")
        }
        this.#game = game
      } catch (error) {
        throw forPlayer(error, "The server could not open the room.")
      }
      this.onMessageBytes(CHANNEL, (socket: Socket, bytes: Uint8Array) => {
        this.#seatOf(socket)?.receive(bytes)
      })
      this.#start(this.#game.host)
    }

    override onJoin(socket: Socket, joinOptions: unknown, auth: unknown): void {
      const { sessionId } = socket
      const held = this.#seats.get(sessionId)
      // `onAuth` can give two sockets one session. The newer takes the seat.
      if (held && held.state !== "closed") {
        this.#vacate(held)
        held.stopWaiting?.()
        return held.resume(socket)
      }
      const seat = new Seat(socket, reconnectWithin)
      this.#seats.set(sessionId, seat)
      const data: JoinData = {
        sessionId,
        options: isObject(joinOptions) ? { ...joinOptions } : {},
        auth,
      }
      try {
        this.#game!.host.accept(seat, data)
      } catch (error) {
        throw forPlayer(error, "The host could not take this player in.")
      }
    }

    override onDrop(socket: Socket, code?: number): void {
      const seat = this.#seatOf(socket)
      if (!seat || seat.state === "closed" || reconnectWithin === 0) return
      if (seat.state === "taken" && !DROPS.includes(code)) return
      // While this is there, Colyseus keeps no seat: the socket broke before its handshake was over.
      delete (socket as Partial<ClientPrivate>)._enqueuedMessages
      seat.token = socket.reconnectionToken
      const wait = this.allowReconnection(socket, patienceOf(reconnectWithin))
      // In a room that is closing, it is a promise that has been rejected already.
      seat.stopWaiting = () => wait.reject?.(false)
      // Colyseus calls `onLeave` when the wait is over.
      wait.catch(() => {})
      seat.drop()
    }

    override onReconnect(socket: Socket): void {
      const seat = this.#seats.get(socket.sessionId)
      if (!seat) return
      // A new token would be lost with the message that carries it, if this socket broke too.
      socket.reconnectionToken = seat.token
      seat.resume(socket)
    }

    override onLeave(socket: Socket, code?: number): void {
      const seat = this.#seats.get(socket.sessionId)
      if (seat?.socket === socket) {
        this.#seats.delete(socket.sessionId)
        if (this.#isClosing && code === CloseCode.CONSENTED) seat.close("The room has closed.")
        else seat.end()
      } else if (seat && this.clients.delete(seat.socket)) {
        // With the older socket, Colyseus has taken the session out of its index for `clients.get`.
        this.clients.push(seat.socket)
      }
    }

    override async onDispose(): Promise<void> {
      for (const timer of this.#timers) clearInterval(timer)
      const errors: unknown[] = []
      attempt(errors, () => this.#game?.host.stop())
      try {
        await this.#game?.dispose?.()
      } catch (error) {
        errors.push(error)
      }
      rethrow(errors)
    }

    /** Without this, one system that throws would end the process, and every room in it. */
    override onUncaughtException(error: RoomException, _method: string): void {
      logger.error(error.cause ?? error)
    }

    /** Colyseus asks this of a page that has been reloaded, and closes a socket that has the token. */
    override checkReconnectionToken(token: string): string {
      const seat = this.#seatHeldBy(token)
      if (seat) this.#vacate(seat)
      return super.checkReconnectionToken(token)
    }

    /** A player may notice a broken line first. Colyseus would have them wait until it does too. */
    override hasReservedSeat(sessionId: string, token?: string): boolean {
      const seat = this.#seatHeldBy(token)
      if (seat?.socket.sessionId === sessionId) this.checkReconnectionToken(token!)
      return super.hasReservedSeat(sessionId, token)
    }

    override kickClient(sessionId: string, code?: number, reason?: string): void {
      const seat = this.#seats.get(sessionId)
      // Colyseus knows only the players who have a socket.
      if (seat?.state === "dropped") seat.close()
      super.kickClient(sessionId, code, reason ?? "You have been sent out of the room.")
    }

    override disconnect(code?: number): Promise<unknown> {
      this.#isClosing = true
      return super.disconnect(code)
    }

    /** The timers are its own, so that the room's timestep and patches remain the app's. */
    #start({ schedule }: Host): void {
      const fixedStep = schedule.fixedStep!
      // The host limits its own messages, and says why. This is for all others, such as pings.
      const most = 4 * windowOf(fixedStep) + MAX_COMMANDS + COMMANDS_PER_STEP / fixedStep
      if (this.maxMessagesPerSecond === Infinity) this.maxMessagesPerSecond = most

      let last = performance.now()
      const run = (): void => {
        const elapsed = performance.now() - last
        last += elapsed
        try {
          schedule.run(elapsed / 1000)
        } catch (error) {
          const exception = new TimestepException(error as Error, "A step of the game failed.")
          this.onUncaughtException(exception, "setTimestep")
        }
      }
      const beat = (): void => this.#seats.forEach((seat) => seat.beat())
      this.#timers.push(setInterval(run, 1000 * fixedStep), setInterval(beat, 1000 * HEARTBEAT))
    }

    /** A socket that a newer one has replaced has no seat. */
    #seatOf(socket: Socket): Seat | undefined {
      const seat = this.#seats.get(socket.sessionId)
      return seat?.socket === socket ? seat : undefined
    }

    #seatHeldBy(token: string | undefined): Seat | undefined {
      const socket = this.clients.find((each) => each.reconnectionToken === token)
      return socket && this.#seatOf(socket)
    }

    #vacate(seat: Seat): void {
      if (seat.state === "taken") dismiss(seat.socket, MOVED)
      seat.drop()
    }
  }
}

/** Colyseus sends an error's message to the player. Only a `ServerError` is meant for them. */
function forPlayer(error: unknown, message: string): ServerError {
  if (error instanceof ServerError) return error
  return new ServerError(ErrorCode.APPLICATION_ERROR, message, { cause: error })
}
