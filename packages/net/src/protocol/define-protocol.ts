import type { World } from "@troupe-ecs/core"
import { expectOptions, wrong } from "./checks.js"
import { Layout } from "./layout.js"
import type {
  ComponentTypes,
  EventTypes,
  FieldTypes,
  Payload,
  Protocol,
  Quantized,
} from "./types.js"

/**
 * Says what travels between a host and its replicas. Both sides must use the same one. `control` is
 * run again when a replica corrects its prediction, so it must change nothing but its entity. It
 * may read `world`, which is that of the side that runs it.
 */
export function defineProtocol<
  const Components extends ComponentTypes,
  const Input extends FieldTypes = {},
  const Events extends EventTypes = {},
  Controlled = Payload<Components>,
>(definition: {
  components: Components
  input?: Input | undefined
  events?: Events | undefined
  control?:
    | ((entity: Controlled, input: NoInfer<Payload<Input>>, delta: number, world: World) => void)
    | undefined
}): Protocol<Components, Input, Events> {
  expectOptions(definition, "defineProtocol", ["components", "input", "events", "control"])
  const { components, input = {} as Input, events = {} as Events, control } = definition
  const protocol = Object.freeze({ components, input, events, control })
  // Laying it out finds any slip now, where the stack shows the definition.
  new Layout(protocol)
  return protocol
}

/** The type of a number that is rounded to a multiple of `step`. A small change costs one byte. */
export function quantized(step: number): Quantized {
  if (!(Number.isFinite(step) && step > 0 && Number.isFinite(1 / step))) {
    throw wrong("the step of quantized", step, "a number above 0, such as 0.01")
  }
  return Object.freeze({ step })
}
