// The token for a seat, kept where a reload or Back finds it, and another tab does not.

/** The keys that a join of this page is using. A second player on one page gets a seat of their own. */
const inUse = new Set<string>()

/** One player's place in `sessionStorage`. Without that storage, it remembers nothing. */
export class Ticket {
  readonly #key: string

  /** `place` names the server and the type of room. */
  constructor(place: string) {
    let player = 1
    const key = (): string => `troupe.seat ${player} ${place}`
    while (inUse.has(key())) player++
    this.#key = key()
    inUse.add(this.#key)
  }

  read(): string | undefined {
    return withStorage((storage) => storage.getItem(this.#key)) ?? undefined
  }

  write(token: string): void {
    withStorage((storage) => storage.setItem(this.#key, token))
  }

  /** Leaves what it holds to the next join. */
  release(): void {
    inUse.delete(this.#key)
  }

  discard(): void {
    withStorage((storage) => storage.removeItem(this.#key))
    this.release()
  }
}

function withStorage<Result>(task: (storage: Storage) => Result): Result | undefined {
  try {
    return task(sessionStorage)
  } catch {
    // Node and workers have none, and a browser may have it switched off or full.
    return undefined
  }
}
