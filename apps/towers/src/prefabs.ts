import { Vector3 } from "three"
import { schema } from "./world"

export const MODELS = [
  "island",
  "pad",
  "pine",
  "maple",
  "rock",
  "flowers",
  "cloud",
  "gate",
  "beacon",
  "cannon",
  "barrel",
  "prism",
  "lens",
  "relay",
  "shell",
  "beetle",
  "brute",
  "moth",
]

const tower = schema.prefab({
  components: { local: { position: { y: 0.15 } }, site: { ticket: 0, progress: 0 } },
})
const turret = schema.prefab({
  components: { local: { position: { y: 1.45 } } },
})
const barrel = schema.prefab({
  extends: [turret],
  components: {
    model: "barrel",
    gun: { damage: 14, reload: 1.3, heat: 0, muzzle: new Vector3(0, 0.3, 0.95), splash: 1.4 },
  },
})
const lens = schema.prefab({
  extends: [turret],
  components: {
    model: "lens",
    gun: { damage: 5, reload: 0.3, heat: 0, muzzle: new Vector3(0, 0.2, 0.7) },
  },
})

function defineTower(name: string, cost: number, range: number, children: (typeof turret)[] = []) {
  const components = { model: name, tower: { range } }
  return { cost, range, prefab: schema.prefab({ name, extends: [tower], components, children }) }
}

export const TOWERS = {
  cannon: defineTower("cannon", 40, 4.4, [barrel]),
  prism: defineTower("prism", 50, 4, [lens]),
  relay: defineTower("relay", 60, 6),
}
export type TowerKind = keyof typeof TOWERS

function defineCreep(name: string, health: number, scale: number, traits: object) {
  return schema.prefab({
    name,
    components: {
      model: name,
      position: {},
      rotation: {},
      scale,
      flash: 0,
      health: { now: health, full: health },
      creep: { speed: 1.8, bounty: 4, bite: 1, altitude: 0, walked: 0, ...traits },
    },
  })
}

export const CREEPS = new Map([
  ["beetle", defineCreep("beetle", 30, 1, {})],
  ["moth", defineCreep("moth", 20, 1.1, { speed: 2.6, altitude: 1.7 })],
  ["brute", defineCreep("brute", 170, 1.6, { speed: 1.2, bounty: 12, bite: 3 })],
])
