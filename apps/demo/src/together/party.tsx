// What the HUD gains in a game with others.
import type { With } from "@troupe-ecs/core"
import type { JoinError, JoinErrorCode } from "@troupe-ecs/net/colyseus-client"
import { useConnection } from "@troupe-ecs/net/react"
import {
  type CSSProperties,
  type ReactElement,
  useRef,
  useState,
  useSyncExternalStore,
} from "react"
import { Entities, useEntities, useEntityValue, useRun } from "../ecs"
import { openNewArena, playTogether, turnBack } from "../entrance"
import { world } from "../game"
import type { Entity } from "../rules/entity"
import { Button } from "../ui/button"
import { GameOver, Screen } from "../ui/screens"
import "./party.css"
import { onSessionChanged, rename, savedName, type Session, session } from "./session"

export { join } from "./session"

/** The delays that can be added to the real one, in milliseconds. */
const DELAYS = [50, 150, 300]
/** A network that fails closes no socket. It shows only as a latency above this many seconds. */
const SILENCE = 1
const seats = world.with("seat")
const present = seats.where(({ seat }) => !seat.away)

const REFUSALS: Partial<Record<JoinErrorCode, string>> = {
  FULL: "That arena is full.",
  CLOSED: "That arena has closed.",
  UNREACHABLE: "The game's server cannot be reached. Playing alone needs none.",
}

export function Party(): ReactElement {
  const { replica, connection, refusal } = useSyncExternalStore(
    onSessionChanged.subscribe,
    () => session,
  )
  const room = connection?.room
  const { state, latency, entity, reason } = useConnection(replica)
  const isLost = state === "reconnecting" || (state === "connected" && latency > SILENCE)
  const isAlone = useEntities(present).size < 2
  const isWaiting = useRun((run) => run.wave === 0) && isAlone
  const over = useRun((run) => run.over)

  if (refusal || (room && state === "disconnected")) return <Shut {...{ refusal, reason }} />

  return (
    <>
      {over && <GameOver onAgain={() => room?.send("again")} onQuit={turnBack} />}
      <div className="news">
        <p role="status" className={isLost ? "reconnecting" : state}>
          {isLost
            ? "Connection lost. Reconnecting…"
            : state !== "connected"
              ? "Connecting…"
              : isWaiting
                ? "The waves begin when a friend opens this link."
                : !entity && !over && "You are down. A new ship is on its way."}
        </p>
        {isWaiting && <Invitation />}
      </div>
      <aside className="party" aria-label="Players">
        <ul>
          <Entities in={seats} as={Player} />
        </ul>
        {/* On a phone, it would cover Game over. */}
        <details hidden={over}>
          <summary>
            <output aria-label="Latency" aria-live="off">
              {Math.round(1000 * latency)} ms
            </output>{" "}
            · Menu
          </summary>
          <Settings key={room?.sessionId} connection={connection} />
          {room && !isWaiting && <Invitation />}
          <Button onPress={turnBack}>Leave</Button>
        </details>
      </aside>
    </>
  )
}

function Shut({ refusal, reason }: { refusal?: JoinError; reason?: string }): ReactElement {
  return (
    <Screen name={refusal ? "No arena" : "Connection lost"} className="outage">
      <p role="alert" className="tagline">
        {refusal ? (REFUSALS[refusal.code] ?? refusal.message) : reason}
      </p>
      <menu>
        {refusal?.code === "CLOSED" ? (
          <Button focused onPress={openNewArena}>
            New arena
          </Button>
        ) : (
          <Button focused onPress={() => void playTogether()}>
            Try again
          </Button>
        )}
        <Button onPress={turnBack}>Quit</Button>
      </menu>
    </Screen>
  )
}

function Player({ entity }: { entity: With<Entity, "seat"> }): ReactElement {
  const name = useEntityValue(entity, ({ seat }) => seat.name)
  const status = useEntityValue(entity, ({ seat }) =>
    seat.away ? "away" : seat.down ? "down" : "",
  )
  const isYou = entity.seat.id === session.connection?.room.sessionId
  return (
    <li style={{ "--ship": entity.seat.color } as CSSProperties}>
      <bdi>{name}</bdi> <small>{status || (isYou && "you")}</small>
    </li>
  )
}

function Settings({ connection }: Pick<Session, "connection">): ReactElement {
  const isByPointer = useRef(false)
  return (
    <>
      <label>
        Name
        <input
          defaultValue={savedName()}
          maxLength={16}
          onBlur={(event) => rename(event.target.value)}
          onKeyDown={(event) => event.key === "Enter" && event.currentTarget.blur()}
        />
      </label>
      <label>
        Simulated delay
        <select
          data-takes-arrows
          onPointerDown={() => (isByPointer.current = true)}
          onBlur={() => (isByPointer.current = false)}
          onChange={({ target }) => {
            connection?.setLag({ latency: Number(target.value) / 1000 })
            // Whoever has picked with the mouse expects the arrows to fly the ship.
            if (isByPointer.current) target.blur()
          }}
        >
          <option value={0}>off</option>
          {DELAYS.map((delay) => (
            <option key={delay} value={delay}>
              +{delay} ms
            </option>
          ))}
        </select>
      </label>
    </>
  )
}

function Invitation(): ReactElement {
  const [copied, setCopied] = useState(false)
  const copy = (): Promise<void> =>
    navigator.clipboard.writeText(location.href).then(() => setCopied(true))
  return (
    <p className="invitation">
      <a href={location.href} target="_blank" rel="noreferrer">
        {location.href}
      </a>
      {/* A page that is served without https has no clipboard. */}
      {window.isSecureContext && (
        <Button onPress={() => void copy()}>{copied ? "Copied" : "Copy"}</Button>
      )}
    </p>
  )
}
