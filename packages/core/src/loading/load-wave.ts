// A load may change what React has mounted, as when the save is from another level. An owner that goes
// in that wave of renders hands its entities on to the next with its key (D3).
import { ensure } from "../kernel/index.js"
import type { MountedOwner } from "../owners/mounted.js"

/** The owners that a load has written into, until React has rendered what follows from it. */
export class LoadWave {
  /** For each, the group that it waits in. A later load forms new groups. */
  readonly #groups = new WeakMap<MountedOwner, MountedOwner[]>()

  has(owner: MountedOwner): boolean {
    return this.#groups.has(owner)
  }

  /**
   * Each React root has a wave of its own, and to wait for it costs an owner two renders. Those that
   * mounted in one commit share a root, so one of them waits for all.
   */
  begin(loaded: Iterable<MountedOwner>): void {
    const groups = new Map<unknown, MountedOwner[]>()
    for (const owner of loaded) {
      ensure(groups, owner.shown ? owner.commit : owner, () => []).push(owner)
    }
    for (const group of groups.values()) this.#wait(group)
  }

  #wait(group: MountedOwner[]): void {
    const leader = group[0]!
    for (const owner of group) this.#groups.set(owner, group)
    const dismiss = (owners: MountedOwner[], isOver: boolean): void => {
      for (const owner of owners) {
        if (this.#groups.get(owner) !== group) continue
        // What is hidden or suspended has yet to render, and can speak for no other.
        if (isOver && owner.shown) this.#groups.delete(owner)
        else this.#wait([owner])
      }
    }
    leader.onHidden = () => dismiss(group.splice(1), false)
    leader.afterRenders!(() => dismiss(group.splice(0), true))
  }
}
