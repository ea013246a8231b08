// What the HUD gains in a game with others.
import type { With } from "@troupe-ecs/core"
import { useConnection } from "@troupe-ecs/net/react"
import { type CSSProperties, type ReactElement, useState, useSyncExternalStore } from "react"
import { Entities, useEntities, useEntityValue, useRun } from "../ecs"
import { playTogether, showTitle, world } from "../game"
import type { Entity } from "../rules/entity"
import { Button } from "../ui/button"
import { GameOver, Screen } from "../ui/screens"
import "./party.css"
import { onSessionChanged, rename, savedName, type Session, session } from "./session"

/** The delays that can be added to the real one, in milliseconds. */
const DELAYS = [50, 150, 300]
/** A network that fails closes no socket. It shows only as a latency above this many seconds. */
const SILENCE = 1
const seats = world.with("seat")

export default function Party(): ReactElement {
  const { replica, room, connection, refusal } = useSyncExternalStore(
    onSessionChanged.subscribe,
    () => session,
  )
  const { state, latency, entity, reason } = useConnection(replica)
  const isLost = state === "reconnecting" || (state === "connected" && latency > SILENCE)
  const isAlone = useEntities(seats).size < 2
  const isWaiting = useRun((run) => run.wave === 0) && isAlone
  const over = useRun((run) => run.over)

  if (refusal || (room && state === "disconnected")) {
    return (
      <Screen name={refusal ? "No arena" : "Connection lost"} className="outage">
        <p role="alert" className="tagline">
          {refusal ?? reason}
        </p>
        <menu>
          <Button focused onPress={() => void playTogether()}>
            Try again
          </Button>
          <Button onPress={quit}>Quit</Button>
        </menu>
      </Screen>
    )
  }

  return (
    <>
      {over && <GameOver onAgain={() => room?.send("again")} onQuit={quit} />}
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
        <details>
          <summary>
            <output aria-label="Latency" aria-live="off">
              {Math.round(1000 * latency)} ms
            </output>{" "}
            · Menu
          </summary>
          <Settings key={room?.sessionId} connection={connection} />
          {room && !isWaiting && <Invitation />}
          <Button onPress={quit}>Leave</Button>
        </details>
      </aside>
    </>
  )
}

function Player({ entity }: { entity: With<Entity, "seat"> }): ReactElement {
  const name = useEntityValue(entity, ({ seat }) => seat.name)
  const status = useEntityValue(entity, ({ seat }) =>
    seat.away ? "away" : seat.down ? "down" : "",
  )
  const isYou = entity.seat.id === session.room?.sessionId
  return (
    <li style={{ "--ship": entity.seat.color } as CSSProperties}>
      <bdi>{name}</bdi> <small>{status || (isYou && "you")}</small>
    </li>
  )
}

function Settings({ connection }: Pick<Session, "connection">): ReactElement {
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
          onChange={(event) => connection?.setLag({ latency: Number(event.target.value) / 1000 })}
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

function quit(): void {
  history.replaceState(null, "", location.pathname + location.search)
  void showTitle()
}
