import { restore, snapshot, World } from "@troupe-ecs/core"
import { createReactAPI } from "@troupe-ecs/react"
import { createElement as h } from "react"
import { openCanvas } from "../harness/canvas.js"
import { check } from "../harness/measure.js"

export const title = "A restore of 10,000 entities that each have an <Entity>, until React is idle"
export const inBrowser = true

const NUMBERS = Array.from({ length: 10_000 }, (_, n) => n)
const idle = () => new Promise(requestIdleCallback)

async function load(hasOwners) {
  const world = new World(hasOwners ? [] : NUMBERS.map((n) => ({ n, position: { x: n, y: 0 } })))
  const { Entity, Component } = createReactAPI(world)
  const ownerOf = (n) =>
    h(
      Entity,
      { key: n },
      h(Component, { name: "n", data: n }),
      h(Component, { name: "position", initial: { x: n, y: 0 } }),
    )
  const canvas = await openCanvas()
  if (hasOwners) canvas.show(h(() => NUMBERS.map(ownerOf)))
  await idle()

  const save = snapshot(world)
  for (const { position } of world) position.y = 1
  const start = performance.now()
  restore(world, save)
  await idle()
  const ms = performance.now() - start
  check(world.entities.filter(({ position }) => position.y === 0).length, NUMBERS.length)
  return { ms }
}

export const cases = {
  owned: () => load(true),
  unowned: () => load(false),
}

export const ratios = [{ of: "owned", to: "unowned" }]
