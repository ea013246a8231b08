import { AdditiveBlending, DataTexture, LinearFilter } from "three"

/** The props of a material that adds light, and so needs no sorting. */
export const LIGHT = { blending: AdditiveBlending, transparent: true, depthTest: false } as const

/** The opacity of the inside of a shape. */
export const FILL = 0.12

const SIZE = 64

/** White, fading out from the middle. */
export const halo = new DataTexture(
  Uint8Array.from({ length: SIZE * SIZE * 4 }, (_, i) => {
    const pixel = i >> 2
    const out = Math.hypot((pixel % SIZE) - 31.5, Math.floor(pixel / SIZE) - 31.5) / 32
    return i % 4 < 3 ? 255 : 255 * Math.max(0, 1 - out) ** 2.5
  }),
  SIZE,
  SIZE,
)
halo.magFilter = LinearFilter
halo.needsUpdate = true
