// An r3f root with a real WebGLRenderer, whose context counts what it is asked to draw and upload,
// and does neither. So a frame's time is that of its JavaScript, three's included.
import { openCanvas, settle } from "./canvas.js"
import { time } from "./measure.js"

/** The calls that each frame makes to set things up. They would queue work for another process. */
const SILENCED =
  /^(clear|uniform|bind|useProgram|activeTexture|pixelStorei|texParameter|vertexAttrib)/
const UPLOADING = /^(bind|activeTexture|pixelStorei|texParameter)/

/** With `uploads`, the uploads are made too, since handing them over is part of what is compared. */
export async function openCountingCanvas(camera, { uploads } = {}) {
  const canvas = await openCanvas({ gl: { antialias: false }, dpr: 1, camera })
  const counts = { drawn: 0, calls: 0, bytes: 0 }
  const context = canvas.get().gl.getContext()
  const draw = (instances) => {
    counts.drawn += instances
    counts.calls++
  }
  const counters = {
    drawElementsInstanced: (...args) => draw(args[4]),
    drawArraysInstanced: (...args) => draw(args[3]),
    bufferSubData(_target, _offset, array, _from, length) {
      counts.bytes += (length ?? array.length) * array.BYTES_PER_ELEMENT
    },
    // All the textures here are of four floats.
    texSubImage2D(_target, _level, _x, _y, width, height) {
      counts.bytes += 16 * width * height
    },
  }
  for (const name in context) {
    if (SILENCED.test(name) && !(uploads && UPLOADING.test(name))) counters[name] = () => {}
  }
  for (const name of uploads ? ["bufferSubData", "texSubImage2D"] : []) {
    const count = counters[name]
    const send = context[name].bind(context)
    counters[name] = (...args) => {
      count(...args)
      send(...args)
    }
  }
  Object.assign(context, counters)

  return {
    ...canvas,
    /** Shows an element, and draws its first frames. */
    async start(element) {
      canvas.show(element)
      await settle()
      for (let i = 0; i < 3; i++) canvas.frame()
    },
    /** The mean of each figure over the frames, each of which begins with `change`. */
    measure(change = () => {}) {
      Object.assign(counts, { drawn: 0, calls: 0, bytes: 0 })
      const frame = () => {
        change()
        canvas.frame()
      }
      const { ms, steps } = time(frame, { warmUp: 700, duration: 500 })
      const { drawn, calls, bytes } = counts
      return { ms, drawn: drawn / steps, calls: calls / steps, "kB sent": bytes / steps / 1000 }
    },
  }
}
