/** @typedef {readonly (readonly string[])[]} Table Its first row is the heading. */

/**
 * @param {Table} table
 * @returns {string}
 */
export function markdown([heading = [], ...rows]) {
  const widths = heading.map((_, i) =>
    Math.max(...[heading, ...rows].map((row) => row[i]?.length ?? 0)),
  );
  return [heading, widths.map((width) => "-".repeat(width)), ...rows]
    .map((row) => `| ${widths.map((width, i) => (row[i] ?? "").padEnd(width)).join(" | ")} |`)
    .join("\n");
}

/** @param {number} ratio */
export const times = (ratio) => `${ratio.toFixed(2)}×`;

/**
 * @param {number} value
 * @param {number} limit
 */
export const atMost = (value, limit) => `≤ ${limit}${value <= limit ? "" : ", MISSED"}`;

/**
 * @param {number} value
 * @param {number} limit
 */
export const atLeast = (value, limit) => `≥ ${limit}${value >= limit ? "" : ", MISSED"}`;
