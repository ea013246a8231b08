// A load may change what React has mounted, as when the save is from another level. An owner that goes
// in that wave of renders hands its entities on to the next with its key (D3).
import { ensure } from "../kernel/index.js"
import type { MountedOwner } from "../owners/mounted.js"

/**
 * Has these owners in a `wave` until React has rendered what follows from the load. Each React root
 * has a wave of its own, and to wait for it costs an owner two renders. Those that mounted in one
 * commit share a root, so one of them waits for all.
 */
export function beginWave(loaded: Iterable<MountedOwner>): void {
  const groups = new Map<unknown, MountedOwner[]>()
  for (const owner of loaded)
    ensure(groups, owner.shown ? owner.commit : owner, () => []).push(owner)
  for (const group of groups.values()) wait(group)
}

function wait(group: MountedOwner[]): void {
  const leader = group[0]!
  for (const owner of group) owner.wave = group
  const dismiss = (owners: MountedOwner[], isOver: boolean): void => {
    for (const owner of owners) {
      if (owner.wave !== group) continue
      // What is hidden or suspended has yet to render, and can speak for no other.
      if (isOver && owner.shown) owner.wave = undefined
      else wait([owner])
    }
  }
  leader.onHidden = () => dismiss(group.splice(1), false)
  leader.afterRenders!(() => dismiss(group.splice(0), true))
}
