// Handles: objects that stand for something outside the world's data, and are kept by reference (D2).
import { Bucket, isObject } from "../kernel/index.js"

const marked = new WeakSet<object>()
const captured = new WeakSet<object>()

/** Makes any object a handle, such as an asset that a level has loaded. Primitives pass through. */
export function markHandle<T>(value: T): T {
  if (canBeMarked(value)) marked.add(value)
  return value
}

/** Makes a ref a handle, and any component that has it as its value transient. */
export function markCaptured<T>(ref: T): T {
  if (canBeMarked(ref)) captured.add(ref)
  return markHandle(ref)
}

/** Whether `markHandle` or `markCaptured` was given this object. */
export function isMarkedHandle(value: object): boolean {
  return marked.has(value)
}

/** Whether `markCaptured` was given this value. */
export function isCaptured(value: unknown): boolean {
  return canBeMarked(value) && captured.has(value)
}

function canBeMarked(value: unknown): value is object {
  return isObject(value) || typeof value === "function"
}

/** A member that gives away each family of handles, so that three need not be imported. */
const TELLING_MEMBERS = [
  // DOM nodes, and three's scene objects, geometries, materials, textures, mixers and controls
  "dispatchEvent",
  "isBufferAttribute",
  "isInterleavedBuffer",
  "isInterleavedBufferAttribute",
  "isFog",
  "isFogExp2",
  "isWebGLRenderer",
  "isRenderer",
  "boneInverses", // Skeleton
  "resetDuration", // AnimationClip
  "getMixer", // AnimationAction
]

/** These are the platform's too, but hold a game's data where no copy or rewind could reach it. */
const OPAQUE_CONTAINERS = ["ArrayBuffer", "DataView", "WeakMap", "WeakSet"]

/** Whether an instance is a handle, by a mark or by its class. A query is one too. */
export function isHandle(instance: object): boolean {
  if (marked.has(instance) || instance instanceof Bucket) return true
  if (TELLING_MEMBERS.some((name) => name in instance)) return true
  // The platform's classes, such as AudioBuffer or ImageBitmap, are globals that name themselves.
  const name = (instance as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]
  if (name === undefined || OPAQUE_CONTAINERS.includes(name)) return false
  const Class = (globalThis as Record<string, any>)[name]
  return Class?.prototype === Object.getPrototypeOf(instance)
}
