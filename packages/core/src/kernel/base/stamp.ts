/** Its constructor returns its argument, so a subclass puts its private fields on any object. */
export class Stamp {
  constructor(target: object) {
    return target
  }
}
