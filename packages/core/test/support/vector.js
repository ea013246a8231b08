/** A class of the kind that three.js has: fields, methods, and no way to be saved by itself. */
export class Vector {
  constructor(x = 0, y = 0) {
    this.x = x
    this.y = y
  }

  length() {
    return Math.hypot(this.x, this.y)
  }
}

/** The definition of a component that holds a `Vector`. */
export const vector = {
  create: (input) => new Vector(input?.x, input?.y),
  encode: ({ x, y }) => ({ x, y }),
}
