// Where a walk over a user's data ends: at an entity, a handle, or an instance of an unknown class.
import { ensure, type World } from "../kernel/index.js"
import { ClassFields } from "./classes.js"
import { hasHandleClass, isMarkedHandle } from "./handles.js"
import { hasValueMethods, type Kind, kindOf } from "./kinds.js"
import { KnownEntities } from "./known-entities.js"

export class ValueRules {
  /** The classes whose instances are data at any depth, by the names that saves give them. */
  readonly classes = new Map<string, ClassFields>()
  readonly entities: KnownEntities
  readonly #known = new Map<unknown, ClassFields>()
  readonly #others = new WeakMap<object, ClassFields>()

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

  /** The fields of any instance, whether or not its class is known. */
  fieldsOf(instance: object): ClassFields {
    const Class = Object.getPrototypeOf(instance).constructor ?? Object
    return this.classOf(instance) ?? ensure(this.#others, Class, () => new ClassFields(Class))
  }

  /** The kind of a value that a walk goes into, or `undefined` for one that it takes as it is. */
  dataKind(value: unknown): Kind | undefined {
    if (typeof value !== "object" || value === null) return undefined
    let kind = kindOf(value)
    if (kind === "instance" && !this.classOf(value)) {
      // A texture or a mesh has `clone` and `copy` too, and a subclass may add `equals`.
      if (!hasValueMethods(value) || "dispatchEvent" in value) return undefined
      kind = "value"
    }
    return this.isEntity(value) || isMarkedHandle(value) ? undefined : kind
  }

  /** Whether it is an instance that is not data, a handle or an entity. */
  isStranger(value: object): boolean {
    if (this.dataKind(value) || isMarkedHandle(value) || hasHandleClass(value)) return false
    return !this.entities.recognise(value)
  }
}
