// A game in progress needs no Redis, so it should not end with it.
import { logger, matchMaker } from "@colyseus/core"

/** What matters here of an ioredis client. Colyseus's driver and presence keep theirs in fields. */
interface RedisClient {
  options: { maxRetriesPerRequest?: number | null }
  on(event: "ready", listener: () => void): void
}

/** What ioredis does unless it is told otherwise: about ten seconds of attempts. */
const DEFAULT_RETRIES = 20

/**
 * Makes Colyseus's commands wait for Redis to return. By default they fail after ten seconds, where
 * Colyseus does not catch it, and the process shuts down. A limit that the app has chosen stays.
 */
export function outlastRedis(): void {
  for (const client of Object.values(matchMaker.presence).filter(givesUp)) {
    client.options.maxRetriesPerRequest = null
  }
  for (const client of Object.values(matchMaker.driver).filter(givesUp)) {
    client.options.maxRetriesPerRequest = null
    // A Redis that has restarted may be empty, and nobody could find the rooms again.
    client.on("ready", () => {
      matchMaker.restoreMissingRoomCaches().catch((error: unknown) => logger.error(error))
    })
  }
}

function givesUp(field: Partial<RedisClient> | undefined): field is RedisClient {
  return field?.options?.maxRetriesPerRequest === DEFAULT_RETRIES
}
