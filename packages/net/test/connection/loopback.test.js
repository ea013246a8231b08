import { expect, test, vi } from "vitest"
import { loopback } from "../../src/index.js"

function arrivals(options) {
  vi.useFakeTimers({ now: 0 })
  const [a, b] = loopback(options)
  const log = []
  b.onMessage.subscribe(([byte]) => log.push([byte, Date.now()]))
  b.onClose.subscribe((reason) => log.push([reason, Date.now()]))
  const bytes = new Uint8Array(1)
  for (; bytes[0] < 20; bytes[0]++) {
    a.send(bytes)
    vi.advanceTimersByTime(10)
  }
  a.close("done")
  a.send(bytes)
  vi.runAllTimers()
  return log
}

test("each direction takes half of the latency", () => {
  expect(arrivals({ latency: 0.1 }).slice(0, 2)).toEqual([
    [0, 50],
    [1, 60],
  ])
})

test("jitter keeps the order, ends with the close, and follows its seed", () => {
  const log = arrivals({ jitter: 0.1, seed: 5 })
  expect(log.map(([what]) => what)).toEqual([...Array(20).keys(), "done"])
  expect(arrivals({ jitter: 0.1, seed: 5 })).toEqual(log)
  expect(arrivals({ jitter: 0.1, seed: 6 })).not.toEqual(log)
})

test("messages wait for the first listener, and each end closes once", () => {
  const [a, b] = loopback()
  const log = []
  a.send(Uint8Array.of(1))
  for (const end of [a, b]) end.onClose.subscribe(() => log.push("closed"))
  b.onMessage.subscribe(([byte]) => log.push(byte))
  for (const end of [a, b, a]) end.close()
  expect(log).toEqual([1, "closed", "closed"])
})
