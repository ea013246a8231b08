// The same game without Troupe: one plain state, in which things refer to each other by name.
// A save and a checkpoint are both a deep copy of it.

const KINDS = {
  crate: { health: 1 },
  orc: { health: 3, mass: 1, speed: 1, trail: 0 },
  bullet: { isBullet: true, speed: -1, trail: 0 },
}

/** What each of the React components gives its entity. */
export const OWNERS = {
  hero: { x: 4, health: 5, mass: 1, speed: 0.5 },
  lamp: { x: 4, health: 5, mass: 1 },
  drone: { x: 0, ...KINDS.orc },
}

export class Reference {
  /** An owner's thing may be `isAway`, when a load has it for an owner who has left, or `isDead`. */
  state = { things: [], timers: [], steps: 0, score: 0 }
  /** The steps that each transient timer has left, and how many have fired. */
  toasts = []
  toasted = 0
  /** For each mounted owner, its thing as it was when it came. */
  mounts = new Map()
  #hasBeenHere = new Set()
  #undoSteps = [this.checkpoint()]
  #current = 0
  #nextName

  constructor(nextName) {
    this.#nextName = nextName
  }

  /** Those that are in the world. */
  get things() {
    return this.state.things.filter(({ isAway, isDead }) => !isAway && !isDead)
  }

  /** Those that queries see. */
  get enabled() {
    return this.things.filter((thing) => !this.lineOf(thing).some(({ isOff }) => isOff))
  }

  find(name) {
    return this.state.things.find((thing) => thing.name === name)
  }

  /** A thing and its ancestors. */
  lineOf(thing) {
    return thing ? [thing, ...this.lineOf(this.find(thing.parent))] : []
  }

  spawn(kind, name, x, more) {
    this.state.things.push({ name, x, likes: [], ...KINDS[kind], ...more })
  }

  remove(name) {
    const { state } = this
    if (this.mounts.has(name) || this.find(name)?.isAway) this.find(name).isDead = true
    else state.things = state.things.filter((thing) => thing.name !== name)
    state.timers = state.timers.filter((timer) => timer.of !== name)
    this.#forget(name)
  }

  #forget(name, holders = this.state.things) {
    for (const thing of holders) {
      if (thing.target === name) delete thing.target
      thing.likes = thing.likes.filter((other) => other !== name)
      if (thing.parent === name && !thing.isDead) this.remove(thing.name)
    }
  }

  #forgetMissing() {
    for (const { target, parent, likes } of this.state.things) {
      for (const name of [target, parent, ...likes]) {
        if (name && (!this.find(name) || this.find(name).isDead)) this.#forget(name)
      }
    }
  }

  /** The rest of the game stops waiting for the owners who have not returned after a rewind. */
  #forgetRewoundOwners() {
    for (const { name, isUnsaved } of this.state.things) {
      if (isUnsaved)
        this.#forget(
          name,
          this.state.things.filter((thing) => !thing.isUnsaved),
        )
    }
  }

  delay(left, action, more) {
    this.state.timers.push({ left, action, ...more })
  }

  step() {
    const { state } = this
    state.steps++
    this.toasted += this.toasts.filter((left) => left === 1).length
    this.toasts = this.toasts.map((left) => left - 1).filter((left) => left > 0)
    for (const timer of state.timers.slice()) {
      if (--timer.left > 0 || !state.timers.includes(timer)) continue
      state.timers = state.timers.filter((other) => other !== timer)
      if (!this.find(timer.of)?.isAway) this.#fire(timer)
    }
    for (const { name, health } of this.enabled) if (health <= 0) this.remove(name)
    for (const thing of this.enabled) {
      if (thing.speed === undefined) continue
      if (thing.trail !== undefined) thing.trail = thing.x
      thing.x += thing.speed
    }
    for (const bullet of this.enabled.filter(({ isBullet }) => isBullet)) {
      for (const victim of this.near(bullet.x, 0.5)) {
        victim.health--
        state.score++
      }
    }
    if (state.steps % 3 > 0) return
    const name = this.#nextName()
    this.spawn("bullet", name, 6, { isLevels: true })
    this.delay(4, "expire", { of: name, isLevels: true })
    this.spawn("crate", this.#nextName(), 5, { isLevels: true })
  }

  #fire({ action, of, by }) {
    if (action === "expire") this.remove(of)
    else if (action === "push") this.find(of).x += by
    else {
      for (const kind in KINDS) this.spawn(kind, this.#nextName(), 4, { isLevels: true })
      this.delay(5, "reinforce", { isLevels: true })
    }
  }

  near(x, radius) {
    return this.enabled.filter((one) => one.health !== undefined && Math.abs(one.x - x) <= radius)
  }

  #clearLevel() {
    const { state } = this
    state.steps = 0
    state.things = state.things.filter((thing) => !thing.isLevels)
    state.timers = state.timers.filter((timer) => !timer.isLevels && this.find(timer.of))
  }

  stopLevel() {
    this.#clearLevel()
    this.#forgetMissing()
  }

  /** Its entities have the same names at each start, so what referred to the old refers to the new. */
  startLevel() {
    const isLevels = true
    this.#clearLevel()
    this.spawn("crate", "boss", 2, { isLevels, health: 9 })
    this.spawn("crate", "turret", 3, { isLevels, health: 2, parent: "boss" })
    this.spawn("crate", "chest", 1, { isLevels })
    this.spawn("orc", "guard", 0, { isLevels })
    this.spawn("bullet", "flare", 7, { isLevels })
    this.delay(2, "reinforce", { isLevels })
    this.#forgetMissing()
  }

  mount(name) {
    if (!this.find(name)) this.spawn(undefined, name, 0, OWNERS[name])
    const thing = this.find(name)
    delete thing.isAway
    delete thing.isUnsaved
    this.mounts.set(name, structuredClone(thing))
    this.#hasBeenHere.add(name)
    this.#forgetRewoundOwners()
    this.#forgetMissing()
  }

  unmount(name) {
    this.mounts.delete(name)
    this.remove(name)
  }

  save() {
    const save = structuredClone(this.state)
    const unsaved = save.things.filter(({ isUnsaved }) => isUnsaved).map(({ name }) => name)
    save.things = save.things.filter(({ name }) => !unsaved.includes(name))
    save.timers = save.timers.filter(({ of }) => !unsaved.includes(of))
    return save
  }

  restore(save) {
    const old = this.state
    this.state = structuredClone(save)
    for (const name in OWNERS) {
      const thing = this.find(name)
      if (thing) {
        thing.isAway = !this.mounts.has(name) && this.#hasBeenHere.has(name)
      } else if (this.mounts.has(name)) {
        const kept = old.things.find((one) => one.name === name)
        this.state.things.push(kept.isDead ? { ...kept, isDead: false, isOff: false } : kept)
        this.state.timers.push(...old.timers.filter(({ of }) => of === name))
      }
    }
    this.#forgetMissing()
  }

  checkpoint() {
    return { state: structuredClone(this.state), mounts: new Map(this.mounts) }
  }

  rewind({ state, mounts }) {
    this.state = structuredClone(state)
    for (const name in OWNERS) {
      const start = this.mounts.get(name)
      if (start && start === mounts.get(name)) continue
      const thing = this.find(name)
      // A checkpoint holds no entity for a mounted owner that had none, nor for an earlier rewind.
      if (!thing || (thing.isDead && mounts.has(name)) || (thing.isUnsaved && !start)) {
        this.state.things = this.state.things.filter((one) => one !== thing)
        if (start) this.state.things.push(structuredClone(start))
      } else if (start) Object.assign(thing, { isAway: false, isUnsaved: false })
      else if (!thing.isAway && !thing.isDead && this.#hasBeenHere.has(name)) {
        Object.assign(thing, { isAway: true, isUnsaved: true })
      }
    }
    this.#forgetRewoundOwners()
    this.state.timers = this.state.timers.filter(({ of }) => !of || this.find(of))
    this.#forgetMissing()
  }

  /** The game has to have changed since the last commit. */
  commit() {
    this.#undoSteps.splice(++this.#current, Infinity, this.checkpoint())
  }

  /** Goes one undo step back or forward. Returns whether there was one. */
  travel(by) {
    const step = this.#undoSteps[this.#current + by]
    if (!step) return false
    this.#current += by
    this.rewind(step)
    return true
  }

  clearHistory() {
    this.#undoSteps = [this.checkpoint()]
    this.#current = 0
  }
}
