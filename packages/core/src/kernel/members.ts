// A member takes three cells of a page: its id, the entity, and the version at which it joined.
const WIDTH = 3
const PAGE = 64 * WIDTH

/** A run of members in id order. One that left is a hole: the id stays, the entity is `undefined`. */
export interface Page {
  // Numbers and entities share one array, so that a join or a step of a loop checks one bound.
  readonly cells: any[]
  /** The number of cells in use. */
  end: number
  /** The number of members, holes aside. */
  size: number
}

function createPage(capacity: number): Page {
  return { cells: new Array(capacity), end: 0, size: 0 }
}

/**
 * A bucket's entities, always sorted by id (K1). Small pages bound what an entity that joins out of
 * order has to move, so no mix of reads and changes is quadratic.
 */
export class Members<E> {
  size = 0
  version = 0
  /** The loop that stepped last. It is the only one that may be in the middle of a run of cells. */
  runner: { interrupt(): void } | undefined
  /** The number of unfinished loops. */
  loops = 0
  // The first page starts small and grows, since many buckets hold one entity or two.
  pages = [createPage(WIDTH)]
  /** The index of the page that the last `seek` found. */
  finger = 0
  /** The array that `entities` handed out, until membership changes. */
  snapshot: readonly E[] | undefined
  /** The lowest id that belongs in each page. */
  #starts = [0]
  /** The cell that the last `seek` found. */
  #found = 0
  #highest = 0
  #holes = 0

  get(id: number): E | undefined {
    const at = this.seek(id)
    const { cells, end } = this.pages[this.finger]!
    return at < end && cells[at] === id ? cells[at + 1] : undefined
  }

  /** Returns whether the entity is new here. */
  add(id: number, entity: E): boolean {
    if (!this.#append(id, entity) && !this.#insert(id, entity)) return false
    this.size++
    this.version++
    this.snapshot = undefined
    return true
  }

  /** Returns whether the entity was here. */
  delete(id: number): boolean {
    const at = this.seek(id)
    const page = this.pages[this.finger]!
    if (at === page.end || page.cells[at] !== id || page.cells[at + 1] === undefined) return false
    page.cells[at + 1] = undefined
    this.size--
    this.version++
    this.snapshot = undefined
    this.#holes++
    if (--page.size === 0) this.#dropPage(page)
    else if (this.#holes > this.size / 2 + 64) this.#repack()
    return true
  }

  /** Sets `finger` to the page for `id`, and returns its first cell with that id or a higher one. */
  seek(id: number): number {
    const starts = this.#starts
    let low = this.finger
    if (id < starts[low]! || (low + 1 < starts.length && id >= starts[low + 1]!)) {
      // Halving without a branch, which the processor would mispredict half the time.
      low = 0
      for (let count = starts.length; count > 1;) {
        const half = count >> 1
        low += half * +(starts[low + half]! <= id)
        count -= half
      }
      this.finger = low
    }

    // Changes made by a loop come in order, so the cell after the last one is often right.
    const { cells, end } = this.pages[low]!
    let at = this.#found + WIDTH
    if (at >= end || cells[at] !== id) {
      // Otherwise guess: ids are spread about evenly, and each cell looked at may miss the cache.
      const start = starts[low]!
      const stop = low + 1 < starts.length ? starts[low + 1]! : this.#highest + 1
      at = Math.min(end, WIDTH * ((((id - start) * end) / ((stop - start) * WIDTH)) | 0))
      while (at < end && cells[at] < id) at += WIDTH
      while (at > 0 && cells[at - WIDTH] >= id) at -= WIDTH
    }
    return (this.#found = at)
  }

  /** Returns false, and does nothing, unless `id` sorts after every cell. */
  #append(id: number, entity: E): boolean {
    let page = this.pages[this.pages.length - 1]!
    if (page.end > 0 && id <= page.cells[page.end - WIDTH]) return false
    if (page.end === PAGE) page = this.#addPage(this.pages.length, id)
    const { cells, end } = page
    cells[end] = this.#highest = id
    cells[end + 1] = entity
    cells[end + 2] = this.version + 1
    page.end = end + WIDTH
    page.size++
    return true
  }

  #insert(id: number, entity: E): boolean {
    let at = this.seek(id)
    const page = this.pages[this.finger]!
    const { cells, end } = page
    if (at < end && cells[at] === id && cells[at + 1] !== undefined) return false

    this.runner?.interrupt()
    let free = at
    while (free < end && cells[free + 1] !== undefined) free += WIDTH
    if (free === PAGE) {
      this.#split(page)
      return this.#insert(id, entity)
    }
    if (free === end) page.end += WIDTH
    else this.#holes--
    for (let cell = free - 1; cell >= at; cell--) cells[cell + WIDTH] = cells[cell]
    cells[at++] = id
    cells[at++] = entity
    cells[at] = this.version + 1
    page.size++
    return true
  }

  #addPage(index: number, start: number): Page {
    const page = createPage(PAGE)
    this.pages.splice(index, 0, page)
    this.#starts.splice(index, 0, start)
    return page
  }

  #split(page: Page): void {
    const half = PAGE / 2
    const upper = this.#addPage(this.finger + 1, page.cells[half])
    for (let cell = 0; cell < half; cell++) {
      upper.cells[cell] = page.cells[half + cell]
      if (cell % WIDTH === 1 && upper.cells[cell] !== undefined) upper.size++
    }
    page.cells.fill(undefined, half)
    page.end = upper.end = half
    page.size -= upper.size
  }

  #dropPage(page: Page): void {
    this.runner?.interrupt()
    this.#holes -= page.end / WIDTH
    page.end = 0
    if (this.pages.length > 1) {
      this.pages.splice(this.finger, 1)
      this.#starts.splice(this.finger || 1, 1)
    }
    this.finger = 0
  }

  /** Closes the holes in place. The page being written never overtakes the page being read. */
  #repack(): void {
    this.runner?.interrupt()
    const { pages } = this
    let index = 0
    let target = pages[0]!.cells
    let to = 0
    for (const { cells, end } of pages) {
      for (let at = 0; at < end; at += WIDTH) {
        if (cells[at + 1] === undefined) continue
        if (to === PAGE) {
          target = pages[++index]!.cells
          this.#starts[index] = cells[at]
          to = 0
        }
        target[to++] = cells[at]
        target[to++] = cells[at + 1]
        target[to++] = cells[at + 2]
      }
    }
    target.fill(undefined, to)
    pages.length = this.#starts.length = index + 1
    pages.forEach((page, i) => (page.size = (page.end = i < index ? PAGE : to) / WIDTH))
    this.#holes = this.finger = 0
  }
}
