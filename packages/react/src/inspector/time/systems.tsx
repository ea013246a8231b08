import type { Schedule } from "@troupe-ecs/core"
import { systemsOf } from "@troupe-ecs/core/internal"
import { Fragment, useCallback, useEffect, useMemo, useState } from "react"
import { IconButton } from "../controls/icon.js"
import { useSample, useSampler } from "../controls/sampling.js"
import { messageOf } from "../values/text.js"
import { isFailing, Profile, type SystemRow } from "./profile.js"

const COLUMNS = [
  { title: "System", order: "index", hint: "Sort in running order" },
  { title: "ms", order: "ms", hint: "Sort by mean time" },
  { title: "Peak", order: "peak", hint: "Sort by the slowest frame" },
] as const

type Order = (typeof COLUMNS)[number]["order"]

/** An error that is no system's has no next turn to go well, so it counts for this many seconds. */
const STRAY_SECONDS = 1

/** Returns the function that counts the errors which are still happening. */
export function failureCounter(schedule: Schedule): () => number {
  let last: { error: unknown; seenAt: number } | undefined
  return () => {
    const { lastError: error, elapsed } = schedule
    if (!last || last.error !== error) last = { error, seenAt: elapsed }
    const isFresh = !!strayFailure(schedule) && Math.abs(elapsed - last.seenAt) < STRAY_SECONDS
    return systemsOf(schedule).filter(isFailing).length + (isFresh ? 1 : 0)
  }
}

/** The last error, if it is in no system's row, as a timer's is not. */
function strayFailure(schedule: Schedule): string | undefined {
  const { lastError } = schedule
  if (!lastError || schedule.timings.some(({ error }) => error === lastError)) return undefined
  return messageOf(lastError)
}

/** Each system's time and error, and its switch. */
export function Systems({ schedule }: { schedule: Schedule }) {
  const { refresh } = useSampler()
  const profile = useMemo(() => new Profile(schedule), [schedule])
  useEffect(() => profile.start(), [profile])
  const [order, setOrder] = useState<Order>("index")
  /** The order of the rows as the pointer came, so that none moves from under it. */
  const [held, setHeld] = useState<number[]>()
  const systems = useSample(profile.read)
  const stray = useSample(useCallback(() => strayFailure(schedule), [schedule]))
  if (!systems) return null
  if (systems.length === 0 && !stray) return <p className="empty">The schedule has no systems.</p>

  const total = systems.reduce((sum, { ms }) => sum + ms, 0)
  const rankOf = (row: SystemRow): number => {
    if (held?.length === systems.length) return held.indexOf(row.index)
    return order === "index" ? row.index : -row[order]
  }
  const rows = systems.toSorted((a, b) => rankOf(a) - rankOf(b))

  function toggle(row: SystemRow): void {
    profile.setEnabled(row, !row.enabled)
    refresh()
  }

  return (
    <div className="scroll" tabIndex={0}>
      {stray && <p className="failure">{stray}</p>}
      <table aria-label="Systems">
        <thead>
          <tr>
            {COLUMNS.map((column) => {
              const direction = column.order === "index" ? "ascending" : "descending"
              return (
                <th key={column.order} aria-sort={column.order === order ? direction : undefined}>
                  <button type="button" title={column.hint} onClick={() => setOrder(column.order)}>
                    {column.title}
                  </button>
                </th>
              )
            })}
            <th aria-label="Switch" />
          </tr>
        </thead>
        <tbody
          onPointerEnter={() => setHeld(rows.map(({ index }) => index))}
          onPointerLeave={() => setHeld(undefined)}
        >
          {rows.map((row) => (
            <Fragment key={row.index}>
              <tr>
                <td style={{ backgroundSize: `${total && (100 * row.ms) / total}% 2px` }}>
                  <span className={row.enabled ? undefined : "off"}>{row.name}</span>{" "}
                  <span className="dim phase">{row.phase}</span>
                </td>
                <td className="number">{row.ms.toFixed(2)}</td>
                <td className="dim">{row.peak.toFixed(2)}</td>
                <td>
                  <IconButton
                    icon="power"
                    label={`Switch ${row.enabled ? "off" : "on"} ${row.name}`}
                    lit={!row.enabled}
                    onClick={() => toggle(row)}
                  />
                </td>
              </tr>
              {row.error !== undefined && (
                <tr ref={reveal} className={row.isFailing ? "failure" : "failure past"}>
                  <td colSpan={4}>
                    {row.isFailing ? "Threw" : "Threw earlier"}: {row.error}
                  </td>
                </tr>
              )}
            </Fragment>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <td>Frame</td>
            <td className="number">{total.toFixed(2)}</td>
            <td colSpan={2} />
          </tr>
        </tfoot>
      </table>
    </div>
  )
}

/** In a long table, a failure would be out of view. */
function reveal(row: HTMLElement | null): void {
  row?.scrollIntoView?.({ block: "nearest" })
}
