import { InstancedEntities } from "@troupe-ecs/react/fiber"
import type { ReactElement } from "react"
import { CircleGeometry, RingGeometry } from "three"
import { game, world } from "../game"
import type { Entity } from "../rules/entity"
import { LIGHT } from "./light"

const { bolts, crowd, flock, shots } = game

const streak = (length: number, width: number, sides = 4): CircleGeometry =>
  new CircleGeometry(1, sides).scale(length, width, 1)

/** Whatever comes by the hundred is one draw call for each kind. Some bring their own `color`. */
const CROWDS = [
  { name: "crowd", in: crowd, shape: streak(0.09, 0.09, 3), tint: "#263a8c" },
  { name: "flock", in: flock, shape: streak(0.26, 0.11, 3) },
  { name: "shots", in: shots.without("missile"), shape: streak(0.7, 0.12), tint: "#c9fbff" },
  { name: "missiles", in: shots.with("missile"), shape: streak(0.55, 0.25, 3), tint: "#6dff9c" },
  { name: "bolts", in: bolts, shape: new RingGeometry(0.16, 0.36, 14), tint: "#ff4d6d" },
  {
    name: "portals",
    in: world.with("portal"),
    shape: new RingGeometry(1, 1.2, 3),
    tint: "#a03a6a",
  },
  { name: "sparks", in: world.with("spark"), shape: streak(0.4, 0.06) },
  { name: "shockwaves", in: world.with("shockwave"), shape: new RingGeometry(0.975, 1, 48) },
]

export function Crowds(): ReactElement[] {
  return CROWDS.map(({ name, in: bucket, shape, tint }) => (
    <InstancedEntities<Entity> key={name} name={name} in={bucket} geometry={shape}>
      <meshBasicMaterial {...LIGHT} color={tint} />
    </InstancedEntities>
  ))
}
