import { defineProtocol, quantized } from "@troupe-ecs/net"
import { EDGE } from "../harness/net/workload.js"

const coordinate = quantized(0.01)
const clamp = (value, most) => Math.max(-most, Math.min(most, value))

export const protocol = defineProtocol({
  components: {
    position: { x: coordinate, y: coordinate, z: coordinate },
    health: "int",
    tick: "int",
  },
  input: { x: "f32", y: "f32" },
  control({ position }, input, delta) {
    position.x = clamp(position.x + 20 * clamp(input.x, 1) * delta, EDGE)
    position.y = clamp(position.y + 20 * clamp(input.y, 1) * delta, EDGE)
  },
})
