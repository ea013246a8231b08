/** A set of slots, one bit each. Comparing two views is a few operations for each 32 entities. */
export class SlotBits {
  words = new Int32Array(0)

  /** Makes room for the slots below `count`. */
  reserve(count: number): void {
    const length = (count + 31) >> 5
    if (length <= this.words.length) return
    const words = new Int32Array(length)
    words.set(this.words)
    this.words = words
  }

  has(slot: number): boolean {
    return (this.words[slot >> 5]! & (1 << slot)) !== 0
  }

  add(slot: number): void {
    this.words[slot >> 5]! |= 1 << slot
  }

  /** `other` must have no more room than this. */
  addAll({ words }: SlotBits): void {
    for (let i = 0; i < words.length; i++) this.words[i]! |= words[i]!
  }

  /** The slots that `other` lacks, rising. */
  without(other: SlotBits): number[] {
    const { words } = this
    const others = other.words
    const slots: number[] = []
    for (let i = 0; i < words.length; i++) {
      for (let word = words[i]! & ~others[i]!; word !== 0; word &= word - 1) {
        slots.push(lowestSlot(word, i))
      }
    }
    return slots
  }

  delete(slot: number): void {
    this.words[slot >> 5]! &= ~(1 << slot)
  }

  clear(): void {
    this.words.fill(0)
  }
}

/** The slot of the lowest bit in the word at `index`. */
export function lowestSlot(word: number, index: number): number {
  // Not `word & -word`, whose negation V8 does in floating point.
  return (index << 5) | (Math.clz32(word ^ (word - 1)) ^ 31)
}
