import type { Schedule } from "@troupe-ecs/core"
import { type ReactElement, useEffect, useState } from "react"
import { game, MAX_CROWD, schedule, world } from "../game"
import { resizeCrowd } from "../rules/systems/crowd"

const COUNTS = [1000, 5000, 10_000, 25_000, 50_000, MAX_CROWD]

/** Adds harmless entities, and shows what they cost. */
export function Stress(): ReactElement {
  const [count, setCount] = useState(game.crowd.size)
  useEffect(() => resizeCrowd(game, count), [count])
  return (
    <aside className="stress">
      {count > 0 && <Readout />}
      <label>
        Stress
        <select value={count} onChange={(event) => setCount(Number(event.target.value))}>
          <option value={0}>off</option>
          {COUNTS.map((option) => (
            <option key={option} value={option}>
              +{option.toLocaleString("en")}
            </option>
          ))}
        </select>
      </label>
    </aside>
  )
}

/** It looks a few times a second: rendering at each change would be a load of its own. */
function Readout(): ReactElement {
  const [{ size, timings }, setSample] = useState({ size: 0, timings: [] as Schedule["timings"] })
  useEffect(() => {
    const timer = setInterval(() => setSample({ size: world.size, timings: schedule.timings }), 250)
    return () => clearInterval(timer)
  }, [])

  return (
    <table>
      <caption>{size.toLocaleString("en")} entities</caption>
      <tbody>
        {timings.map(({ name, ms }) => (
          <tr key={name}>
            <th>{name}</th>
            <td>{ms.toFixed(2)} ms</td>
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th>in all</th>
          <td>{timings.reduce((sum, { ms }) => sum + ms, 0).toFixed(2)} ms</td>
        </tr>
      </tfoot>
    </table>
  )
}
