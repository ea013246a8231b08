import { TroupeError } from "@troupe-ecs/core"
import {
  expectBucket,
  expectFunction,
  expectSchedule,
  isObject,
  wrong,
} from "@troupe-ecs/core/internal"
import { type InstancedMesh, REVISION } from "three"

/** Before this release, WebGPURenderer builds the instances' arrays into its shaders. */
const LEAST_FOR_WEBGPU = 186

type Name =
  | "in"
  | "schedule"
  | "model"
  | "attributes"
  | "animations"
  | "clip"
  | "fade"
  | "linger"
  | "poll"

const role = (name: Name): string => `the prop "${name}" of <InstancedEntities>`

/** Refuses what plain JavaScript may pass to `<InstancedEntities>`. */
export function checkProps(props: Partial<Record<Name, unknown>>): void {
  const { schedule, model, attributes, animations, clip, poll } = props
  expectBucket(props.in, role("in"))
  if (schedule !== undefined) expectSchedule(schedule, role("schedule"))
  if (model !== undefined && !(isObject(model) && "isObject3D" in model)) {
    throw wrong(role("model"), model, "an Object3D, such as gltf.scene")
  }
  if (attributes !== undefined) checkAttributes(attributes)
  if (animations !== undefined && !(Array.isArray(animations) && animations.every(isClip))) {
    throw wrong(role("animations"), animations, "an array of clips, such as gltf.animations")
  }
  if (clip !== undefined) expectFunction(clip, role("clip"))
  if (clip !== undefined && model === undefined) {
    throw new TroupeError(
      "INVALID_ARGUMENT",
      '<InstancedEntities> has a "clip" but no "model" to play it. Pass one.',
    )
  }
  for (const name of ["fade", "linger"] as const) {
    const seconds = props[name] ?? 0
    if (typeof seconds === "number" && seconds >= 0 && seconds < Infinity) continue
    throw wrong(role(name), seconds, "a number of seconds")
  }
  if (poll !== undefined && typeof poll !== "boolean")
    throw wrong(role("poll"), poll, "true or false")
}

/** Refuses a renderer that would draw instances wrongly. */
export function checkRenderer(renderer: object, revision = parseInt(REVISION)): void {
  if (!("isWebGPURenderer" in renderer) || revision >= LEAST_FOR_WEBGPU) return
  throw new TroupeError(
    "UNSUPPORTED_VERSION",
    `On WebGPURenderer, <InstancedEntities> needs three 0.${LEAST_FOR_WEBGPU} or later, and this is ` +
      `0.${revision}. Update three, or use WebGLRenderer.`,
  )
}

/** A `<mesh>` that is kept from an `<EntityView>` would silently be drawn once, at the origin. */
export function warnOfWrappedGeometry({ geometry, children }: InstancedMesh): void {
  if (geometry.hasAttribute("position") || !children.some((child) => "isMesh" in child)) return
  console.warn(
    "<InstancedEntities> has a <mesh> but no geometry of its own, so it draws no entity. Remove " +
      "the <mesh> around the geometry and the material.",
  )
}

function checkAttributes(attributes: unknown): void {
  if (!isObject(attributes) || Array.isArray(attributes)) {
    throw wrong(role("attributes"), attributes, "an object of functions")
  }
  for (const [name, read] of Object.entries(attributes))
    expectFunction(read, `the attribute "${name}"`)
}

function isClip(value: unknown): boolean {
  return isObject(value) && "tracks" in value
}
