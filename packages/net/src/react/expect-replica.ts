import { wrong } from "@troupe-ecs/core/internal"
import type { Replica } from "../replica/types.js"

export function expectReplica(replica: Replica): void {
  if (typeof replica?.on === "function" && replica.onChanged) return
  throw wrong("the replica", replica, "what createReplica returned")
}
