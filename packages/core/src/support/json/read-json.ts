import { TroupeError } from "../../kernel/index.js"
import type { Source } from "./location.js"
import { findFault, placeOf } from "./syntax.js"

/**
 * Parses text, and returns data that is parsed already as it is. `what` names the input in a
 * message, as in "the save".
 */
export function readJson(input: unknown, what: string): unknown {
  if (input instanceof ArrayBuffer || ArrayBuffer.isView(input)) {
    const decode = 'new TextDecoder("utf-8", { fatal: true }).decode(bytes)'
    throw invalid(what, `is bytes, not text. Decode it first, with ${decode}.`)
  }
  if (typeof input !== "string") return input
  const text = withoutMark(input)
  try {
    return JSON.parse(text)
  } catch (cause) {
    // Each engine words its error in its own way, and some give no place.
    const fault = findFault(text)
    if (!fault) throw cause
    throw invalid(what, `is not valid JSON at ${placeOf(text, fault.at)}: ${fault.cause}`, cause)
  }
}

/** The `lineOf` of an input, if it is text. Of equal keys it finds the last, as `JSON.parse` does. */
export function linesOf(input: unknown): Source["lineOf"] {
  if (typeof input !== "string") return undefined
  return (wanted) => {
    const text = withoutMark(input)
    let offset: number | undefined
    findFault(text, (path, at) => {
      if (path.length === wanted.length && wanted.every((step, i) => step === path[i])) offset = at
    })
    return offset === undefined ? undefined : placeOf(text, offset)
  }
}

/** Text without the byte-order mark that some editors put first. */
export function withoutMark(text: string): string {
  return text.startsWith("\uFEFF") ? text.slice(1) : text
}

function invalid(what: string, problem: string, cause?: unknown): TroupeError {
  const message = `${what.charAt(0).toUpperCase()}${what.slice(1)} ${problem}`
  return new TroupeError("INVALID_JSON", message, cause === undefined ? {} : { cause })
}
