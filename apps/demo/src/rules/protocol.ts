// What the server sends to the pages, and they to it. The rest, such as the dice, stays where it is.
import { defineProtocol, quantized } from "@troupe-ecs/net"
import type { steer } from "./systems/steering"

const coarse = quantized(0.1)
const fine = quantized(0.01)

/** Flies a ship: on the server, and ahead of it on the page of its player. */
export type Control = typeof steer

/** It takes `steer` and does not import it, so that hot reload can replace it. */
export function createProtocol(control: Control) {
  return defineProtocol({
    components: {
      // The first few take a byte less each time.
      sighting: { x: coarse, y: coarse, heading: coarse },
      name: "string",
      position: { x: fine, y: fine },
      velocity: { x: coarse, y: coarse },
      rotation: fine,
      radius: fine,
      color: "string",
      sides: "int",
      health: "f32",
      maxHealth: "f32",
      damage: "f32",
      flash: fine,
      player: { power: "int", dash: fine, shield: fine },
      lunge: { clock: coarse },
      flock: { speed: coarse },
      pickup: "string",
      enemy: "tag",
      boss: "tag",
      shot: "tag",
      missile: "tag",
      bolt: "tag",
      portal: "tag",
      run: { score: "int", wave: "int", over: "bool" },
      seat: { id: "string", name: "string", color: "string", away: "bool", down: "bool" },
    },
    input: {
      x: "f32",
      y: "f32",
      aiming: "bool",
      aimX: "f32",
      aimY: "f32",
      fire: "bool",
      dash: "bool",
    },
    events: { effect: { x: coarse, y: coarse, color: "string", sparks: "int", size: coarse } },
    control,
  })
}
