// A private field on a plain object. No reflection sees it, and it is far cheaper than a `WeakMap`.

/** A constructor that returns its argument lets a subclass put private fields on any object. */
export class Stamp {
  constructor(target: object) {
    return target
  }
}

/** The stamp of an entity that a prefab or a pool has made. */
export class MakerStamp extends Stamp {
  readonly #maker: object

  constructor(entity: object, maker: object) {
    super(entity)
    this.#maker = maker
  }

  static of(value: object): object | undefined {
    return #maker in value ? value.#maker : undefined
  }
}
