import { defineProtocol, quantized } from "../../dist/index.js"

export const fixedStep = 1 / 30

export const protocol = defineProtocol({
  components: { name: "string", x: quantized(0.01), pid: "int" },
  input: { move: "f32" },
  control: (ship, input, delta) => void (ship.x += input.move * delta),
})
