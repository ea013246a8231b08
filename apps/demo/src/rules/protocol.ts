// What the server sends to the pages, and they to it. The rest, such as the enemies' guns, stays where it is.
import { defineProtocol, quantized } from "@troupe-ecs/net"
import type { Input, Ship } from "./entity"

const coarse = quantized(0.1)
const fine = quantized(0.01)

/** Flies a ship: on the server, and ahead of it on the page of its player. */
type Control = (ship: Ship, input: Readonly<Input>, delta: number) => void

/** It takes `control` and does not import it, so that hot reload can replace it. */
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
      life: coarse,
      player: { power: "int", reload: fine, missile: fine, dash: fine, shield: fine },
      lunge: { speed: coarse, every: coarse, clock: coarse },
      flock: { speed: coarse },
      pickup: "string",
      enemy: "tag",
      boss: "tag",
      shot: "tag",
      missile: "tag",
      bolt: "tag",
      portal: "tag",
      run: {
        seed: "int",
        step: "int",
        score: "int",
        wave: "int",
        pending: "data",
        clock: coarse,
        over: "bool",
      },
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
