/** A constructor that returns its argument lets a subclass put private fields on a plain object. */
export class Stamp {
  constructor(target: object) {
    return target
  }
}
