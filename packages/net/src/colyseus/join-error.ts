/**
 * Why a join failed: the room is `"FULL"` or has `"CLOSED"`, the server is `"UNREACHABLE"`, or it has
 * `"REFUSED"` the player in words of its own.
 */
export type JoinErrorCode = "FULL" | "CLOSED" | "UNREACHABLE" | "REFUSED"

/** What `joinRoom` rejects with. Its message can be shown to the player, and its `cause` is Colyseus's error. */
export class JoinError extends Error {
  /** Always `"JoinError"`. */
  override readonly name = "JoinError"
  /** Why the player could not join. */
  readonly code: JoinErrorCode

  constructor(code: JoinErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}

/** What a proxy or a server of static files says, in place of a game's server. */
const HTTP_STATUS =
  /^(Not Found|(Method )?Not Allowed|Not Implemented|Unsupported method.*|Internal Server Error|Bad Gateway|Service (Temporarily )?Unavailable|Gateway Time-?out|)$/
const ABNORMAL_CLOSURE = 1006

/** Colyseus gives several causes one code, so its messages have to tell them apart. */
export function explain(cause: unknown): JoinError {
  const { code, message = "" } = cause as { code?: unknown; message?: string }
  if (/^room ".*" is locked$| is already full\.$/.test(message)) {
    return new JoinError("FULL", "That room is full.", { cause })
  }
  if (/^room ".*" (not found|has been disposed\.)$|^process .* is not available\.$/.test(message)) {
    return new JoinError("CLOSED", "That room has closed.", { cause })
  }
  if (typeof code !== "number" || code === ABNORMAL_CLOSURE || HTTP_STATUS.test(message)) {
    return new JoinError("UNREACHABLE", "The game's server cannot be reached.", { cause })
  }
  const words = message === "onAuth failed" ? "The server has not let you in." : message
  return new JoinError("REFUSED", words, { cause })
}
