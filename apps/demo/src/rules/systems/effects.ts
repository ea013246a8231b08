// Effects change nothing in the game, so they roll their own dice and are not saved.
import type { Vec } from "../entity"
import type { Game, Tick } from "../game"

export function burst(game: Game, { x, y }: Vec, color = "#ffffff", sparks: number): void {
  game.onEffect.emit({ x, y, color, sparks, size: 0 })
}

export function explode(game: Game, { x, y }: Vec, color = "#ffffff", size: number): void {
  game.onEffect.emit({ x, y, color, sparks: Math.ceil(26 * size), size })
}

export function fade({ world, delta }: Tick): void {
  const drag = Math.exp(-4 * delta)
  for (const spark of world.with("spark", "velocity", "scale", "life")) {
    spark.velocity.x *= drag
    spark.velocity.y *= drag
    spark.scale = Math.min(1, 3 * spark.life)
  }
  for (const ring of world.with("shockwave", "scale")) ring.scale += ring.shockwave * delta
  for (const effect of world.with("life", "unsaved")) {
    if ((effect.life -= delta) <= 0) world.queue.remove(effect)
  }
}
