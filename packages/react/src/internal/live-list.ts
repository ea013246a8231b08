import type { Bucket, SortedList } from "@troupe-ecs/core"

/** What a list can follow. A sorted list counts a new order as a change of its members. */
export type LiveList<E extends object = any> = Bucket<E> | SortedList<E>
