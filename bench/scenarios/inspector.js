import {
  createHistory,
  createSchedule,
  createSchema,
  defineRelation,
  World,
} from "@troupe-ecs/core"
import { Inspector } from "@troupe-ecs/react/inspector"
import { createElement } from "react"
import { flushSync } from "react-dom"
import { createRoot } from "react-dom/client"
import { check } from "../harness/measure.js"

export const title = "100,000 entities, all updated and 500 replaced each frame, under an inspector"
export const inBrowser = true

const SIZE = 100_000
const REPLACED = 500
/**
 * A frame over the systems' part of it. The speed of the systems, which varies by page, cancels.
 * So would a listener that slowed them, which is why the plain times are compared too.
 */
const STRETCH = "× systems"

export const cases = {
  absent: () => play(),
  closed: () => play({ open: false }),
  open: () => play({ open: true }),
  searching: () => play({ open: true, search: "elite" }),
  tree: () => play({ open: true, tree: true }),
  recording: () => play({ open: true, record: true }),
}

export const ratios = [
  { of: "closed", to: "absent" },
  { of: "open", to: "absent" },
  { of: "searching", to: "absent" },
  { of: "tree", to: "absent" },
  { of: "recording", to: "absent" },
  { of: "closed", to: "absent", unit: STRETCH, atMost: 1.02 },
  { of: "open", to: "absent", unit: STRETCH, atMost: 1.1 },
  { of: "searching", to: "absent", unit: STRETCH, atMost: 1.1 },
  { of: "tree", to: "absent", unit: STRETCH, atMost: 1.1 },
]

function createGame() {
  const world = new World()
  const spawn = (elite) => world.add({ position: { x: 0, y: 0 }, age: 0, mortal: true, elite })
  const hero = world.add({ name: "hero", position: { x: 0, y: 0 }, age: 0 })
  // A quarter of them are in families of five.
  const hierarchy = defineRelation(world, "parent", { cascade: true })
  for (let i = 0, parent; i < SIZE / 4; i++) {
    const member = world.add({
      position: { x: 0, y: 0 },
      age: 0,
      parent: i % 5 ? parent : undefined,
    })
    if (i % 5 === 0) parent = member
  }
  while (world.size < SIZE) spawn(world.size % 10 === 0 || undefined)
  const [moving, mortals] = [world.with("position"), world.with("mortal")]
  const schedule = createSchedule(world)
  schedule.add(function move() {
    for (const entity of moving) {
      entity.position.x++
      world.update(entity, "age", entity.age + 1)
    }
  })
  schedule.add(function replace() {
    for (let i = 0; i < REPLACED; i++) spawn(world.remove(mortals.first).elite)
  })
  // Every case has all the parts, so that only the inspector differs.
  const schema = createSchema(world, {})
  const history = createHistory(world)
  return { world, schedule, schema, history, hierarchy, hero }
}

async function play(options) {
  const { hierarchy, hero, ...parts } = createGame()
  const { world, schedule } = parts
  const container = document.body.appendChild(document.createElement("div"))
  const props = { ...parts, selected: hero, open: options?.open }
  if (options?.tree) props.hierarchy = hierarchy
  flushSync(() => createRoot(container).render(options && createElement(Inspector, props)))
  const find = (selector) => container.firstChild?.shadowRoot.querySelector(selector)

  const warm = await frames(schedule, 300)
  if (options?.record) find("[aria-label=Record]").click()
  if (options?.search) {
    find("[type=search]").focus()
    document.execCommand("insertText", false, options.search)
  }
  const settling = await frames(schedule, options?.search ? 600 : 100)
  const timed = await frames(schedule, options?.record ? 2000 : 1000)

  const count = warm.length + settling.length + timed.length
  check([world.size, hero.age, hero.position.x], [SIZE, count, count])
  check(!!find(".launcher"), options?.open === false)
  if (options?.open) {
    const shown = Number(find("[aria-label=age]").value)
    check(shown > count - timed.length / 2, true)
    check(
      find(options.tree ? "[role=treeitem]" : "[role=option]").textContent.includes(
        options.search ?? "hero",
      ),
      true,
    )
  }
  if (options?.record) check(Number(find("[type=range]").max) > 0, true)
  const sum = (part) => timed.reduce((total, frame) => total + frame[part], 0)
  return {
    ms: sum("whole") / timed.length,
    "ms longest": Math.max(...timed.map(({ whole }) => whole)),
    [STRETCH]: sum("whole") / sum("systems"),
  }
}

/**
 * Runs frames as tasks, back to back, and returns the time from each to the next. Whatever else the
 * page does (timers, React, layout and paint) falls between them, and so is counted.
 */
function frames(schedule, duration) {
  const { port1, port2 } = new MessageChannel()
  const times = []
  const start = performance.now()
  let last = start
  return new Promise((resolve) => {
    port1.onmessage = () => {
      schedule.run(1 / 60)
      const now = performance.now()
      const systems = schedule.timings.reduce((sum, { ms }) => sum + ms, 0)
      times.push({ whole: now - last, systems })
      last = now
      if (now - start < duration) port2.postMessage(null)
      else resolve(times)
    }
    port2.postMessage(null)
  })
}
