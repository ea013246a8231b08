import { advance, createRoot, extend, flushSync } from "@react-three/fiber"
import { createSchedule, World } from "@troupe-ecs/core"
import { createReactAPI } from "@troupe-ecs/react"
import { Systems } from "@troupe-ecs/react/fiber"
import * as THREE from "three"
import { WebGPURenderer } from "three/webgpu"

extend(THREE)

const SIZE = 32
const PIXELS_PER_UNIT = 4
/** By the channels that are on: red is 1, green 2 and blue 4. */
const COLORS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"]

/** A tiny canvas that shows -4 to 4 on each axis, and draws a frame when it is looked at. */
export async function openStage(renderer) {
  const isWebGPU = renderer === "WebGPURenderer"
  const holder = document.body.appendChild(document.createElement("div"))
  const canvas = holder.appendChild(document.createElement("canvas"))
  const root = createRoot(canvas)
  await root.configure({
    frameloop: "never",
    flat: true,
    shadows: "basic",
    dpr: 1,
    orthographic: true,
    camera: { zoom: PIXELS_PER_UNIT, position: [0, 0, 10] },
    size: { width: SIZE, height: SIZE, top: 0, left: 0 },
    // The shaders, caches and sorting are the same on its WebGL back end, which needs no GPU.
    gl: isWebGPU
      ? () => new WebGPURenderer({ canvas, forceWebGL: true }).init()
      : { antialias: false },
  })
  const { getState: get } = root.render(null)
  const world = new World()
  const schedule = createSchedule(world)
  const photo = new OffscreenCanvas(SIZE, SIZE).getContext("2d", { willReadFrequently: true })
  const settle = () => new Promise((resolve) => setTimeout(resolve, 10))
  await settle()
  let now = 0

  return {
    ...createReactAPI(world),
    world,
    schedule,
    get,
    isWebGPU,
    pixelsPerUnit: PIXELS_PER_UNIT,
    async show(children) {
      flushSync(() =>
        root.render(
          <>
            <Systems schedule={schedule} />
            {children}
          </>,
        ),
      )
      await settle()
    },
    /** Draws a frame, and names the colours at some points. */
    async look(...points) {
      // WebGPURenderer counts frames by the browser's.
      await new Promise(requestAnimationFrame)
      advance((now += 1 / 60), false, get())
      photo.clearRect(0, 0, SIZE, SIZE)
      photo.drawImage(canvas, 0, 0)
      const colorAt = ([x, y]) => {
        const pixel = photo.getImageData(
          SIZE / 2 + x * PIXELS_PER_UNIT,
          SIZE / 2 - y * PIXELS_PER_UNIT,
          1,
          1,
        )
        const [r, g, b] = pixel.data
        return COLORS[(r >> 7) + 2 * (g >> 7) + 4 * (b >> 7)]
      }
      return points.map(colorAt).join(" ")
    },
    drawCalls() {
      const { gl, scene, camera } = get()
      gl.info.reset()
      gl.render(scene, camera)
      return gl.info.render.drawCalls ?? gl.info.render.calls
    },
    async close() {
      root.unmount()
      await settle()
      holder.remove()
    },
  }
}
