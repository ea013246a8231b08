import { expectFunction } from "@troupe-ecs/core/internal"
import { useInsertionEffect, useRef } from "react"
import type { Payload, Protocol } from "../protocol/types.js"
import type { Replica } from "../replica/types.js"
import { expectReplica } from "./expect-replica.js"

/** Calls the latest `listener` for each event of one name, the player's own included, even while hidden. */
export function useServerEvent<
  E extends object,
  P extends Protocol,
  Name extends keyof P["events"] & string,
>(
  replica: Replica<E, P>,
  name: Name,
  listener: (payload: Payload<P["events"][Name], E>) => void,
): void {
  expectReplica(replica)
  expectFunction(listener, "the listener")
  const latest = useRef(listener)
  useInsertionEffect(() => {
    latest.current = listener
  })
  // Suspense and `<Activity>` end every other kind of effect when they hide a tree.
  useInsertionEffect(() => replica.on(name, (payload) => latest.current(payload)), [replica, name])
}
