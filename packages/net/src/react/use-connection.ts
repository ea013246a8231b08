import { useMemo, useSyncExternalStore } from "react"
import type { ConnectionStatus, Replica } from "../replica/types.js"
import { expectReplica } from "./expect-replica.js"

/** A replica's `state`, `entity`, `latency` and `reason`. It renders again when one changes. */
export function useConnection<E extends object>(replica: Replica<E>): ConnectionStatus<E> {
  expectReplica(replica)
  const state = useStatus(replica, "state")
  const entity = useStatus(replica, "entity")
  const latency = useStatus(replica, "latency")
  const reason = useStatus(replica, "reason")
  return useMemo(() => ({ state, entity, latency, reason }), [state, entity, latency, reason])
}

function useStatus<E extends object, Key extends keyof ConnectionStatus>(
  replica: Replica<E>,
  key: Key,
): Replica<E>[Key] {
  const read = (): Replica<E>[Key] => replica[key]
  return useSyncExternalStore(replica.onChanged.subscribe, read, read)
}
