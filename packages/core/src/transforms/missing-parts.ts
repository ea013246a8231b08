// The values that transforms make: a `local`, and the components that `writePose` found wanting.
// Each is made blank, in the form that suits the game, and then written as any other.
import { ComponentFactory } from "../components/factory.js"
import type { ComponentRegistry } from "../components/registry.js"
import { isObject } from "../kernel/index.js"
import { columnOf } from "../loops/internal.js"
import {
  DEEP,
  PER_AXIS,
  type Placed,
  type PoseName,
  POSITION,
  ROTATION,
  SCALE,
  TILTED,
  writePose,
} from "../poses/index.js"
import { copy } from "../values/copy.js"
import { finish, type Space } from "./space.js"

/** A pose as plain data, in the simplest forms that those it was given in allow. */
export function toLocalTransform(pose: Space, asQuaternion: boolean): Placed {
  const local: Placed = {}
  for (const name of ["position", asQuaternion ? "quaternion" : "rotation", "scale"] as const) {
    local[name] = plainBlank(name, pose) as never
  }
  write(local, pose)
  return local
}

/**
 * The patch that gives an entity the `missing` parts of its pose. `parentPart` gives what the parent
 * has, or is about to get, under a name.
 */
export function missingParts(
  registry: ComponentRegistry,
  entity: Placed,
  missing: number,
  pose: Space,
  parentPart: (name: PoseName) => unknown,
): Placed {
  const make = <Name extends PoseName>(name: Name) =>
    blank(registry, name, plainBlank(name, pose), parentPart(name)) as NonNullable<Placed[Name]>
  const patch: Placed = {}
  if (missing & POSITION) patch.position = make("position")
  if (missing & SCALE) patch.scale = make("scale")
  if (missing & ROTATION) {
    const { rotation, quaternion, local } = entity
    const isShared = isObject(rotation) && rotation === local?.rotation
    const isUnturned = quaternion == null && (rotation == null || isShared)
    const angle = isUnturned && !(pose.forms & TILTED) ? make("rotation") : undefined
    // The columns of `rotation` may lack the angle.
    const fits = angle !== undefined && !(write({ rotation: angle }, pose) & ROTATION)
    if (fits) patch.rotation = angle
    else {
      if (quaternion == null || quaternion === local?.quaternion)
        patch.quaternion = make("quaternion")
      if (isShared || typeof rotation === "number") patch.rotation = undefined
    }
  }
  write(patch, pose)
  return patch
}

function write(target: Placed, pose: Space): number {
  pose.resume()
  return writePose(target, finish())
}

function plainBlank(name: PoseName, { forms, numbers }: Space): number | object {
  switch (name) {
    case "position":
      return forms & DEEP ? { x: 0, y: 0, z: 0 } : { x: 0, y: 0 }
    case "rotation":
      return forms & TILTED ? { x: 0, y: 0, z: 0 } : 0
    case "quaternion":
      return { x: 0, y: 0, z: 0, w: 1 }
    case "scale":
      return forms & PER_AXIS || new Set(numbers.slice(7, 10)).size > 1 ? { x: 1, y: 1, z: 1 } : 1
  }
}

/** The form is that of the columns, or else the schema's, or else the class of the parent's part. */
function blank(
  registry: ComponentRegistry,
  name: PoseName,
  plain: unknown,
  model: unknown,
): unknown {
  const names = columnOf(registry.world, name)?.fields.names
  if (names) return Object.seal(Object.fromEntries(names.map((field) => [field, 0])))
  const { fields, defaults, create } = registry.get(name)
  if (fields) return fields.shell()
  if (isObject(defaults)) return ComponentFactory.of(registry, name).make(undefined)
  if (isObject(plain) && isObject(model) && registry.values.dataKind(model) !== "record") {
    const twin = copy(model, registry.values)
    if (twin !== model) return twin
  }
  if (!create) return plain
  // What `create` makes of these fields is overwritten, so only its form matters.
  return ComponentFactory.of(registry, name).make(isObject(plain) ? plain : { x: 0, y: 0, z: 0 })
}
