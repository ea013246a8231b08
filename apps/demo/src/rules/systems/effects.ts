// Effects change nothing in the game, so they roll their own dice and are not saved.
import { polar } from "../maths"
import { shockwave, spark } from "../prefabs"
import type { Tick } from "../game"
import { type Vec, world } from "../entity"

export const sparks = world.with("spark", "velocity", "scale", "life")
export const shockwaves = world.with("shockwave", "scale", "life")

export function burst(position: Vec, color = "#ffffff", count: number, speed = 12): void {
  for (let i = 0; i < count; i++) {
    const rotation = Math.random() * 2 * Math.PI
    const velocity = polar(rotation, speed * (0.3 + Math.random()))
    spark.spawn({ position, velocity, rotation, color, life: 0.25 + 0.4 * Math.random() })
  }
}

export function explode(position: Vec, color = "#ffffff", size: number): void {
  burst(position, color, Math.ceil(26 * size), 12 + 5 * size)
  shockwave.spawn({ position, color, shockwave: 6 + 9 * size, life: 0.3 })
}

export function fade({ delta }: Tick): void {
  const drag = Math.exp(-4 * delta)
  for (const entity of sparks) {
    entity.velocity.x *= drag
    entity.velocity.y *= drag
    entity.scale = Math.min(1, 3 * entity.life)
  }
  for (const entity of shockwaves) entity.scale += entity.shockwave * delta
}
