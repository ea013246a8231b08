// Where a walk over a user's data ends: at an entity, a handle, or an instance of an unknown class.
import { ensure, isObject, type World } from "../kernel/index.js"
import type { ClassFields } from "./classes.js"
import { type Access, accessOf } from "./contents.js"
import { isMarkedHandle } from "./handles.js"
import { hasValueMethods, type Kind, kindOf } from "./kinds.js"
import { KnownEntities } from "./known-entities.js"

/** What counts as data in one world. */
export class ValueRules {
  /** The classes whose instances are data at any depth, by the names that saves give them. */
  readonly classes = new Map<string, ClassFields>()
  readonly entities: KnownEntities
  readonly #known = new Map<unknown, ClassFields>()

  /** Without a world, only what is announced is an entity. */
  constructor(world?: World, classes: Iterable<ClassFields> = []) {
    this.entities = world ? KnownEntities.of(world) : new KnownEntities()
    for (const known of classes) {
      this.classes.set(known.name, known)
      if (!this.#known.has(known.prototype)) this.#known.set(known.prototype, known)
    }
  }

  /** Tells a reference from data, which may look just the same. */
  isEntity(value: object): boolean {
    return this.entities.has(value)
  }

  /** Makes an object count as an entity outside the world too, so that a reference is not copied. */
  announce<T extends object>(entity: T): T {
    return this.entities.announce(entity)
  }

  /** The known class of exactly this instance. A subclass has to be known for itself. */
  classOf(value: object): ClassFields | undefined {
    return this.#known.get(Object.getPrototypeOf(value))
  }

  /** The kind of a value that a walk goes into, or `undefined` for one that it takes as it is. */
  dataKind(value: unknown): Kind | undefined {
    if (!isObject(value)) return undefined
    let kind = kindOf(value)
    if (kind === "instance" && !this.classOf(value)) {
      if (!hasValueMethods(value)) return undefined
      kind = "value"
    }
    return this.isEntity(value) || isMarkedHandle(value) ? undefined : kind
  }

  /** How a walk goes into a value, if it does. */
  accessTo(value: unknown): Access | undefined {
    const kind = this.dataKind(value)
    return kind === "instance" ? this.classOf(value as object) : kind && accessOf(kind)
  }
}

/** The rules of the world's latest schema, or else those of a world without one. Ask at each use. */
export function rulesOf(world: World): ValueRules {
  return ensure(world.context, ValueRules, () => new ValueRules(world)) as ValueRules
}
