/** Each `[kind, pad]` to buy, in order, to win on the island. */
export const winningPlan = () => [
  ["cannon", 2],
  ["prism", 3],
  ["prism", 6],
  ["cannon", 0],
  ["prism", 5],
  ["relay", 4],
  ["cannon", 9],
  ["prism", 1],
  ["relay", 8],
  ["prism", 7],
  ["prism", 10],
]
