/** FNV-1a, by which two sides learn whether they have the same thing. Pass `hash` to go on from one. */
export function hashOf(text: string, hash = 0x811c9dc5): number {
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193)
  return hash >>> 0
}

/** A number that no other host or connection has. */
export function randomIdentity(): number {
  return Math.floor(Math.random() * 2 ** 48)
}
