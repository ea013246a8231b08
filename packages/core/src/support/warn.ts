// The core's types know neither the DOM nor Node, and both have this.
declare const console: { warn(message: string): void }

/** Tells the developer of input that was accepted, though it is probably a mistake. */
export function warn(message: string): void {
  console.warn(`Troupe: ${message}`)
}
