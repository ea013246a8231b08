// Where an entity keeps the part of its pose that a tool changes, and in which form.
import {
  isObject,
  ORDERS,
  placementOf,
  registryFor,
  ensureComponent,
} from "@troupe-ecs/core/internal"
import { Euler, type EulerOrder, type Object3D, type Quaternion, type Vector3 } from "three"
import type { Write } from "../inspector/editing/editor.js"
import type { Tool } from "../inspector/editing/scene-link.js"
import type { Game } from "../inspector/values/game.js"
import type { Data } from "../inspector/values/properties.js"

const AXES = ["x", "y", "z"] as const
export type Axis = (typeof AXES)[number]

/** What a tool can change of one entity. */
export interface PoseFields {
  /** The axes that the entity's form can hold. */
  readonly axes: readonly Axis[]
  /** What puts the entity where `handle` is, in the space of its parent. */
  writesFor(handle: Object3D, start: Object3D): Write[]
}

/** A child's `local`, since transforms overwrite its own pose. Otherwise nothing. */
export function localOf({ world }: Game, entity: Data): Data | undefined {
  return placementOf(world)?.isPlaced(entity) ? (entity["local"] as Data) : undefined
}

/** The fields that `tool` writes. A part that the entity lacks is written whole. */
export function poseFieldsOf(game: Game, entity: Data, tool: Tool): PoseFields {
  const local = localOf(game, entity)
  const owner = local ?? entity
  const rotationName = owner["quaternion"] == null ? "rotation" : "quaternion"
  const name = { Move: "position", Turn: rotationName, Scale: "scale" }[tool]
  const present = owner[name]
  const value = present ?? (local ? undefined : defaultOf(game, name)) ?? NEUTRAL[tool]()
  const form = FORMS[tool](value)
  const path = local ? ["local", name] : [name]
  return {
    axes: form.axes,
    writesFor(handle, start) {
      const numbers = form.numbersOf(handle, start)
      if (present != null) {
        return numbers.map(([field, number]) => [field ? [...path, field] : path, round(number)])
      }
      let whole = value
      for (const [field, number] of numbers) {
        if (field) (value as Data)[field] = round(number)
        else whole = round(number)
      }
      return [local ? [["local"], { ...local, [name]: whole }] : [path, whole]]
    },
  }
}

const NEUTRAL = {
  Move: () => ({ x: 0, y: 0, z: 0 }),
  Turn: () => ({ x: 0, y: 0, z: 0 }),
  Scale: () => 1,
}

function defaultOf({ world, schema }: Game, name: string): unknown {
  if (!schema?.components.includes(name)) return undefined
  const registry = registryFor(world, schema)
  const { defaults, create } = registry.get(name)
  return defaults === undefined && !create ? undefined : ensureComponent(registry, {}, name, [])
}

/** One way to hold a part. A number without a field is the value itself. */
interface Form {
  axes: readonly Axis[]
  numbersOf(handle: Object3D, start: Object3D): [field: string | undefined, value: number][]
}

const FORMS: Record<Tool, (value: unknown) => Form> = {
  Move: (value) => vectorForm(value, (handle) => handle.position),
  Turn: rotationForm,
  Scale: (value) => (isObject(value) ? vectorForm(value, (handle) => handle.scale) : EVEN_SCALE),
}

/** Whichever axis is dragged sets the one number. */
const EVEN_SCALE: Form = {
  axes: AXES,
  numbersOf({ scale }, start) {
    const dragged = AXES.find((axis) => scale[axis] !== start.scale[axis]) ?? "x"
    return [[undefined, scale[dragged]]]
  },
}

function vectorForm(value: unknown, vectorOf: (handle: Object3D) => Vector3): Form {
  const axes = axesOf(value)
  return {
    axes,
    // The axes that are not dragged stay the game's, and keep all their digits.
    numbersOf: (handle, start) =>
      axes
        .filter((axis) => Math.abs(vectorOf(handle)[axis] - vectorOf(start)[axis]) > 1e-9)
        .map((axis) => [fieldOf(value, axis), vectorOf(handle)[axis]]),
  }
}

function rotationForm(value: unknown): Form {
  if (!isObject(value)) {
    return {
      axes: ["z"],
      numbersOf: ({ quaternion }) => [[undefined, angleAbout(quaternion, "z")]],
    }
  }
  const fourth: unknown = (value as Data)[fieldOf(value, "w")]
  if (typeof fourth === "number") {
    const names = [...AXES, "w"] as const
    return {
      axes: AXES,
      numbersOf: ({ quaternion }) => names.map((name) => [fieldOf(value, name), quaternion[name]]),
    }
  }
  const axes = axesOf(value)
  const given = fourth ?? (value as Data)["order"]
  const order = (ORDERS.find((one) => one === given) ?? "XYZ") as EulerOrder
  return {
    axes,
    numbersOf({ quaternion }) {
      // Euler angles would give a turn past a right angle about y as a flip about x and z.
      const turned = axes.filter((axis) => Math.abs(quaternion[axis]) > 1e-9)
      const euler = new Euler().setFromQuaternion(quaternion, order)
      return axes.map((axis) => [
        fieldOf(value, axis),
        turned.length === 1 ? angleAbout(quaternion, axis) : euler[axis],
      ])
    },
  }
}

function angleAbout(quaternion: Quaternion, axis: Axis): number {
  const sign = quaternion.w < 0 ? -1 : 1
  return 2 * Math.atan2(sign * quaternion[axis], sign * quaternion.w)
}

function axesOf(value: unknown): Axis[] {
  if (!isObject(value)) return []
  return AXES.filter((axis) => typeof (value as Data)[fieldOf(value, axis)] === "number")
}

function fieldOf(value: unknown, axis: Axis | "w"): string {
  return Array.isArray(value) ? String("xyzw".indexOf(axis)) : axis
}

/** No hand is more exact than this, and a level's file stays readable. */
function round(value: number): number {
  return Number(value.toFixed(5)) + 0
}
