import type { World } from "@troupe-ecs/core"
import { expectOptions, isObject, wrong } from "@troupe-ecs/core/internal"
import { expectProtocol } from "./checks.js"
import { OWNER_ONLY } from "./layout.js"
import type {
  ComponentType,
  ComponentTypes,
  Emit,
  EntityOf,
  EventTypes,
  Move,
  OwnerOnly,
  Payload,
  PayloadTypes,
  Protocol,
  Quantized,
} from "./types.js"

declare const process: { env: { NODE_ENV?: string } }

/**
 * Says what travels between a host and its replicas. Both sides must use the same one. A replica
 * runs `control` again when it corrects its prediction, and what that spawns or emits still happens
 * once. To read components outside the protocol there, declare `world: World<Entity>`.
 */
export function defineProtocol<
  const Components extends ComponentTypes,
  const Input extends PayloadTypes = {},
  const Events extends EventTypes = {},
  const Commands extends EventTypes = {},
  Controlled = Payload<Components>,
  E extends object = EntityOf<Components, Controlled>,
>(definition: {
  /** The components that the host sends, and how. */
  components: Components
  /** What a player sends in each step. */
  input?: Input | undefined
  /** What `control` and `host.emit` can tell the players, by name. */
  events?: Events | undefined
  /** What `replica.send` can ask of the host, by name. */
  commands?: Commands | undefined
  /** The rule by which one input moves the player's entity, spawns and emits, on both sides. */
  control?:
    | ((
        entity: Controlled,
        input: NoInfer<Payload<Input>>,
        delta: number,
        world: World<E>,
        emit: NoInfer<Emit<Events, E>>,
      ) => void)
    | undefined
  /**
   * By component, what moves an entity that has it by one step, such as a grenade. The host runs it
   * for all of them, after the inputs. A replica runs it ahead for the player's entity and spawns.
   */
  moves?:
    | { [Name in keyof NoInfer<Components>]?: Move<NoInfer<E & Payload<Components>>, E> }
    | undefined
}): Protocol<Components, Input, Events, Commands> {
  if (!isObject(definition)) throw wrong("the protocol's definition", definition, "an object")
  const known = ["components", "input", "events", "commands", "control", "moves"]
  expectOptions(definition, "defineProtocol", known)
  const { components, control, moves = {} } = definition
  const { input = {} as Input, events = {} as Events, commands = {} as Commands } = definition
  const protocol = Object.freeze({ components, input, events, commands, control, moves })
  try {
    // Spelt out here, so that a bundler can drop the checks.
    if (process.env.NODE_ENV !== "production") expectProtocol(protocol)
  } catch (error) {
    // A page without a bundler has no `process`.
    if (!(error instanceof ReferenceError)) throw error
    expectProtocol(protocol)
  }
  return protocol
}

/** The type of a number that is rounded to a multiple of `step`. A small change costs one byte. */
export function quantized(step: number): Quantized {
  if (!(Number.isFinite(step) && step > 0 && Number.isFinite(1 / step))) {
    throw wrong("the step of quantized", step, "a number above 0, such as 0.01")
  }
  return Object.freeze({ step })
}

/** The type of a component that reaches only the player who controls its entity, or spawned it. */
export function ownerOnly<const Type extends ComponentType>(type: Type): OwnerOnly<Type> {
  return Object.freeze({ [OWNER_ONLY]: type }) as object as OwnerOnly<Type>
}
