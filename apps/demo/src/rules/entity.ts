import type { LevelMarks, With } from "@troupe-ecs/core"
import type { Object3D } from "three"

export interface Vec {
  x: number
  y: number
}

export interface Circle {
  position: Vec
  radius: number
}

export type PickupKind = "repair" | "power" | "nova"

/** What one player asks of their ship in one step. */
export interface Input {
  /** Where to fly. More than 1 long counts as 1. */
  x: number
  y: number
  /** Whether to shoot at the point `aimX`, `aimY`. If not, the ship aims at the nearest enemy. */
  aiming: boolean
  aimX: number
  aimY: number
  fire: boolean
  /** True for one step of each press. */
  dash: boolean
}

export const IDLE: Readonly<Input> = {
  x: 0,
  y: 0,
  aiming: false,
  aimX: 0,
  aimY: 0,
  fire: false,
  dash: false,
}

/** Times are in seconds, and lengths in arena units. */
export interface Entity extends LevelMarks {
  name?: string
  position?: Vec
  velocity?: Vec
  rotation?: number
  scale?: number
  color?: string
  /** The number of corners that it is drawn with. */
  sides?: number
  spin?: number
  /** The object that shows it, for the camera to follow. */
  view?: Object3D
  radius?: number

  health?: number
  maxHealth?: number
  /** What it deals to what it touches. */
  damage?: number
  points?: number
  /** The time for which it still shows a hit. */
  flash?: number
  /** The time until it vanishes. */
  life?: number

  player?: { power: number; reload: number; missile: number; dash: number; shield: number }
  /** A ship without one is idle. */
  input?: Input
  /** In a game with others, the ship that this page flies. */
  mine?: true
  /** On a server, a ship whose player is away. It cannot be hurt, draws no enemy, and keeps no game going. */
  away?: true
  enemy?: true
  boss?: true
  /** Flies to the player, or circles at `range`. */
  chase?: { speed: number; range: number }
  /** Stops to take aim, then lunges. */
  lunge?: { speed: number; every: number; clock: number }
  gun?: { every: number; clock: number; count: number; arc: number; speed: number }
  /** What it breaks into. */
  brood?: { prefab: string; count: number }
  parent?: Entity
  /** Its place on a circle around its parent. */
  orbit?: { distance: number; angle: number }
  target?: Entity

  flock?: { speed: number }
  /** One of the hostile swarm. The rest of the flock is harmless. */
  mote?: true
  /** In a game with others, where a mote was last seen. Pages get this in place of the mote. */
  sighting?: Vec & { heading: number }
  /** On a page, the sighting that a mote flies on from, and how far it has flown since. */
  reckoning?: Vec & { flown: number }
  shot?: true
  /** The ship that fired it. */
  owner?: Entity
  missile?: true
  /** An enemy's shot. */
  bolt?: true
  pickup?: PickupKind
  /** Where an enemy is about to arrive. */
  portal?: true
  spark?: true
  /** A ring that widens, by this much a second. */
  shockwave?: number
  /** Nothing passes through it. */
  solid?: true
  /** It is no part of the game's state, so saves leave it out. */
  unsaved?: true
  stress?: true

  run?: Run
  seat?: Seat
  /** For each wave, how many of each prefab it brings. */
  waves?: Record<string, number>[]
}

export type Ship = With<
  Entity,
  "player" | "position" | "velocity" | "radius" | "rotation" | "health" | "maxHealth"
>

export type Shot = With<Entity, "shot" | "position" | "velocity" | "radius">

/** The state of one game. */
export interface Run {
  seed: number
  step: number
  score: number
  wave: number
  /** The prefabs that this wave has yet to bring, and the time until the next. */
  pending: string[]
  clock: number
  over: boolean
}

/** One player of a game with others. It outlasts their ships. */
export interface Seat {
  id: string
  name: string
  color: string
  /** Their connection has dropped, or their tab is hidden. */
  away: boolean
  /** They have no ship. */
  down: boolean
}

/** Sparks, and with a `size`, a ring. It changes nothing in the game. */
export interface Effect extends Vec {
  color: string
  sparks: number
  size: number
}

/** Half the arena's width and height. */
export const ARENA: Vec = { x: 32, y: 22 }

/** Cover to hide behind. */
export const PYLONS = [-14, 14].flatMap((x) => [-9, 9].map((y) => ({ x, y, radius: 1.8 })))
