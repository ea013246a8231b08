import { advance, createRoot, extend, flushSync } from "@react-three/fiber"
import { createSchedule, World } from "@troupe-ecs/core"
import { createReactAPI } from "@troupe-ecs/react"
import { Systems } from "@troupe-ecs/react/fiber"
import * as THREE from "three"
import { WebGPURenderer } from "three/webgpu"

extend(THREE)

/** By the channels that are on: red is 1, green 2 and blue 4. */
const COLORS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"]

async function openWebGPU(canvas, forceWebGL) {
  const renderer = await new WebGPURenderer({ canvas, forceWebGL }).init()
  if (!forceWebGL && !renderer.backend.isWebGPUBackend)
    throw new Error("This browser has no WebGPU.")
  return renderer
}

/** A tiny canvas that shows -4 to 4 on each axis, and draws a frame when it is looked at. */
export async function openStage(renderer, size = 32) {
  const isWebGPU = renderer !== "WebGLRenderer"
  const pixelsPerUnit = size / 8
  const holder = document.body.appendChild(document.createElement("div"))
  const canvas = holder.appendChild(document.createElement("canvas"))
  const root = createRoot(canvas)
  await root.configure({
    frameloop: "never",
    flat: true,
    shadows: "basic",
    dpr: 1,
    orthographic: true,
    camera: { zoom: pixelsPerUnit, position: [0, 0, 10] },
    size: { width: size, height: size, top: 0, left: 0 },
    gl: isWebGPU ? () => openWebGPU(canvas, renderer !== "WebGPURenderer") : { antialias: false },
  })
  const { getState: get } = root.render(null)
  const world = new World()
  const schedule = createSchedule(world)
  const photo = new OffscreenCanvas(size, size).getContext("2d", { willReadFrequently: true })
  const settle = () => new Promise((resolve) => setTimeout(resolve, 10))
  await settle()
  let now = 0

  /** Draws a frame, and returns its pixels. */
  async function shoot(delta = 1 / 60) {
    // WebGPURenderer counts frames by the browser's.
    await new Promise(requestAnimationFrame)
    advance((now += delta), false, get())
    photo.clearRect(0, 0, size, size)
    photo.drawImage(canvas, 0, 0)
    return photo.getImageData(0, 0, size, size).data
  }

  return {
    ...createReactAPI(world),
    world,
    schedule,
    get,
    isWebGPU,
    pixelsPerUnit,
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
    shoot,
    /** Draws a frame, and names the colours at some points. */
    async look(...points) {
      await shoot()
      const colorAt = ([x, y]) => {
        const pixel = photo.getImageData(
          size / 2 + x * pixelsPerUnit,
          size / 2 - y * pixelsPerUnit,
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
      const { gl } = get()
      root.unmount()
      await settle()
      // A page may have only so many contexts, and r3f ends only WebGLRenderer's.
      if (isWebGPU) gl.dispose()
      holder.remove()
    },
  }
}
