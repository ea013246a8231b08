// The kernel's rules in their plainest form: one list, filtered again after every change.
export class NaiveWorld {
  lives = []
  errors = []
  queued = []
  #buckets = []
  #notices = []
  #waiting = []
  #listening = false
  #draining = false
  /** The entity whose removal, or loss of components, is being told. */
  #underWay

  /** `fits(has)` judges names, and `passes(entity)` values. Without `fits`, it is the world. */
  bucket(fits, passes = () => true) {
    const bucket = { fits, passes, members: [], listeners: [] }
    this.#buckets.push(bucket)
    return bucket
  }

  *loop(bucket) {
    for (const member of bucket.members)
      if (bucket.members.includes(member)) yield member.life.entity
  }

  add(entity, { disabled } = {}) {
    this.#change(entity, false, () => {
      if (this.#lifeOf(entity)) return
      const off = new Set(Array.isArray(disabled) ? disabled : [])
      this.lives.push({ entity, enabled: disabled !== true, off })
    })
  }

  remove(entity) {
    this.#change(entity, true, () => {
      if (!this.#lifeOf(entity)) return
      this.lives = this.lives.filter((life) => life.entity !== entity)
      this.#underWay = entity
      this.#refresh()
      this.#deliver()
      this.#underWay = undefined
    })
  }

  update(entity, patch) {
    const lost = () =>
      Object.keys(patch).filter((k) => patch[k] === undefined && entity[k] !== undefined)
    this.#change(entity, lost().length > 0, () => {
      const losing = lost()
      for (const [key, value] of Object.entries(patch)) if (value !== undefined) entity[key] = value
      const life = this.#lifeOf(entity)
      if (life && losing.length > 0) {
        this.#underWay = entity
        for (const bucket of this.#buckets) {
          if (!bucket.fits || this.#fits(bucket, life, losing)) continue
          this.#setMembers(
            bucket,
            bucket.members.filter((member) => member.life !== life),
          )
        }
        this.#deliver()
        this.#underWay = undefined
      }
      for (const key of losing) entity[key] = undefined
    })
  }

  addComponent(entity, name, value) {
    this.#change(entity, false, () => void (entity[name] ??= value))
  }

  removeComponent(entity, name) {
    this.update(entity, { [name]: undefined })
  }

  reindex(entity) {
    this.update(entity, {})
  }

  enable = (entity) => this.#edit(entity, (life) => (life.enabled = true))
  disable = (entity) => this.#edit(entity, (life) => (life.enabled = false))
  enableComponent = (entity, name) => this.#edit(entity, (life) => life.off.delete(name))
  disableComponent = (entity, name) => this.#edit(entity, (life) => life.off.add(name))

  enqueue(method, entity, ...args) {
    const add = this.queued.findLast((c) => c.method === "add" && c.entity === entity)
    this.queued.push({ method, entity, args, owner: add ?? { life: this.#lifeOf(entity) } })
  }

  flush() {
    for (let command; (command = this.queued.shift());) {
      const { method, entity, args, owner } = command
      if (method === "run") this.attempt(entity)
      else if (method === "add") {
        // The life is made first, so that the command knows it even if a listener ends it.
        this.#change(entity, false, () => {
          if (!this.#lifeOf(entity)) this.lives.push({ entity, enabled: true, off: new Set() })
          command.life = this.#lifeOf(entity)
        })
      } else if (owner.life && owner.life === this.#lifeOf(entity)) this[method](entity, ...args)
    }
  }

  attempt(action) {
    try {
      action()
    } catch (error) {
      this.errors.push(error)
    }
  }

  #lifeOf(entity) {
    return this.lives.find((life) => life.entity === entity)
  }

  #edit(entity, edit) {
    this.#change(entity, false, () => this.#lifeOf(entity) && edit(this.#lifeOf(entity)))
  }

  #change(entity, removes, apply) {
    const held = entity === this.#underWay || this.#waiting.some((w) => w.entity === entity)
    if (this.#listening && (held || (removes && this.#lifeOf(entity)))) {
      this.#waiting.push({ entity, apply })
      return
    }
    apply()
    this.#refresh()
    if (this.#listening) return
    this.#deliver()
    if (this.#draining) return
    this.#draining = true
    for (let next; (next = this.#waiting.shift());) this.#change(next.entity, false, next.apply)
    this.#draining = false
  }

  #fits({ fits }, { entity, enabled, off }, losing = []) {
    return enabled && fits((k) => entity[k] !== undefined && !off.has(k) && !losing.includes(k))
  }

  #refresh() {
    for (const { entity, off } of this.lives) {
      for (const name of off) if (entity[name] === undefined) off.delete(name)
    }
    for (const bucket of this.#buckets) {
      const members = this.lives.flatMap((life) => {
        const member = bucket.members.find((other) => other.life === life)
        if (life.entity === this.#underWay) return member ?? []
        const matches = !bucket.fits || (this.#fits(bucket, life) && bucket.passes(life.entity))
        return matches ? (member ?? { life }) : []
      })
      this.#setMembers(bucket, members)
    }
  }

  #setMembers(bucket, members) {
    const tell = (kind, these, notIn) => {
      for (const m of these)
        if (!notIn.includes(m)) this.#notices.push([bucket, kind, m.life.entity])
    }
    tell("removed", bucket.members, members)
    tell("added", members, bucket.members)
    bucket.members = members
  }

  #deliver() {
    this.#listening = true
    for (let notice; (notice = this.#notices.shift());) {
      const [bucket, kind, entity] = notice
      for (const listener of bucket.listeners) this.attempt(() => listener(kind, entity))
    }
    this.#listening = false
  }
}
