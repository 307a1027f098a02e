// The inner loops of pivoting, in AssemblyScript. Matrices are rows of doubles, `stride` bytes
// apart. Every usize is a byte address or a byte count.

const EXACT_LIMIT: f64 = 9007199254740992; // 2⁵³

/** A quad is four doubles. A panel is DEPTH quads: four rows (or columns) of each delayed update. */
const QUAD: usize = 32;
const DEPTH: usize = 32;
const PANEL: usize = QUAD * DEPTH;

/** row ← (row·keep − other·take) / divisor. Returns the largest magnitudes, lane by lane. */
function combineRows(
  row: usize,
  other: usize,
  stride: usize,
  keep: f64,
  take: f64,
  divisor: f64,
): v128 {
  const keeps = f64x2.splat(keep);
  const takes = f64x2.splat(take);
  const divisors = f64x2.splat(divisor);
  let largest = f64x2.splat(0);
  for (let at: usize = 0; at < stride; at += 16) {
    let value = f64x2.sub(
      f64x2.mul(v128.load(row + at), keeps),
      f64x2.mul(v128.load(other + at), takes),
    );
    if (divisor !== 1) value = f64x2.div(value, divisors);
    v128.store(row + at, value);
    largest = f64x2.pmax(largest, f64x2.abs(value));
  }
  return largest;
}

function largerLane(lanes: v128): f64 {
  const low = f64x2.extract_lane(lanes, 0);
  const high = f64x2.extract_lane(lanes, 1);
  return low > high ? low : high;
}

/**
 * One Bareiss pivot on integers held in doubles. After the rows come one denominator a row, the
 * determinant, and a bound on every entry. A row keeps the determinant of its last update as its
 * denominator, so one whose multiplier is zero is never touched. Returns false, with the tableau's
 * values unchanged, where a product could leave the integers that doubles hold exactly.
 */
export function pivotIntegers(rows: usize, stride: usize, row: usize, column: usize): bool {
  const denominators = rows * stride;
  const totals = denominators + rows * 8;
  const pivotRow = row * stride;
  const offset = column * 8;
  const determinant = load<f64>(totals);
  let bound = load<f64>(totals, 8);

  const stale = load<f64>(denominators + row * 8);
  if (stale !== determinant) {
    if (bound * determinant >= EXACT_LIMIT) return false;
    bound = max(bound, largerLane(combineRows(pivotRow, pivotRow, stride, determinant, 0, stale)));
    store<f64>(denominators + row * 8, determinant);
    store<f64>(totals, bound, 8);
  }
  if (3 * bound * bound >= EXACT_LIMIT) {
    for (let at = offset; at < denominators; at += stride) {
      if (3 * abs(load<f64>(at)) * bound >= EXACT_LIMIT) return false;
    }
  }

  const pivot = load<f64>(pivotRow + offset);
  const size = abs(pivot);
  const sign = copysign<f64>(1, pivot);
  let largest = f64x2.splat(bound);
  // With this entry, the formula of the other columns also gives the pivot column.
  store<f64>(pivotRow + offset, pivot - determinant);
  for (let i: usize = 0; i < rows; i++) {
    const factor = load<f64>(i * stride + offset);
    if (factor === 0 || i === row) continue;
    const divisor = load<f64>(denominators + i * 8);
    largest = f64x2.pmax(
      largest,
      combineRows(i * stride, pivotRow, stride, size, factor * sign, divisor),
    );
    store<f64>(denominators + i * 8, size);
  }
  if (sign > 0) combineRows(pivotRow, pivotRow, stride, -1, 0, 1);
  store<f64>(pivotRow + offset, sign * determinant);
  store<f64>(denominators + row * 8, size);
  store<f64>(totals, size);
  store<f64>(totals, largerLane(largest), 8);
  return true;
}

/** Adds a pair in place. A sum that all but cancels is rounding noise, and becomes 0. */
function addPair(at: usize, change: v128, tolerance: v128): void {
  const old = v128.load(at);
  const sum = f64x2.add(old, change);
  const noise = f64x2.le(f64x2.abs(sum), f64x2.mul(f64x2.abs(old), tolerance));
  v128.store(at, v128.andnot(sum, noise));
}

/** Brings one row or column up to date: line += Σₖ panels[·][k] · weights[k]. */
export function updateLine(
  line: usize,
  quads: usize,
  panels: usize,
  weights: usize,
  count: usize,
  tolerance: f64,
): void {
  const tolerances = f64x2.splat(tolerance);
  for (let quad: usize = 0; quad < quads; quad++) {
    const panel = panels + quad * PANEL;
    let low = f64x2.splat(0);
    let high = low;
    for (let k: usize = 0; k < count * QUAD; k += QUAD) {
      const weight = v128.load64_splat(weights + k);
      low = f64x2.add(low, f64x2.mul(v128.load(panel + k), weight));
      high = f64x2.add(high, f64x2.mul(v128.load(panel + k, 16), weight));
    }
    addPair(line + quad * QUAD, low, tolerances);
    addPair(line + quad * QUAD + 16, high, tolerances);
  }
}

/** Applies `count` delayed rank-one updates at once, four rows by four columns at a time. */
export function updateMatrix(
  rowQuads: usize,
  stride: usize,
  left: usize,
  right: usize,
  count: usize,
  tolerance: f64,
): void {
  const tolerances = f64x2.splat(tolerance);
  for (let quad: usize = 0; quad < rowQuads; quad++) {
    const first = left + quad * PANEL;
    const end = first + count * QUAD;
    if (count === 1 && !v128.any_true(f64x2.abs(v128.or(v128.load(first), v128.load(first, 16)))))
      continue;
    for (let offset: usize = 0; offset < stride; offset += QUAD) {
      let a0 = f64x2.splat(0);
      let a1 = a0,
        b0 = a0,
        b1 = a0,
        c0 = a0,
        c1 = a0,
        d0 = a0,
        d1 = a0;
      let u = first;
      let v = right + offset * DEPTH;
      do {
        const v0 = v128.load(v);
        const v1 = v128.load(v, 16);
        let factor = v128.load64_splat(u);
        a0 = f64x2.add(a0, f64x2.mul(factor, v0));
        a1 = f64x2.add(a1, f64x2.mul(factor, v1));
        factor = v128.load64_splat(u, 8);
        b0 = f64x2.add(b0, f64x2.mul(factor, v0));
        b1 = f64x2.add(b1, f64x2.mul(factor, v1));
        factor = v128.load64_splat(u, 16);
        c0 = f64x2.add(c0, f64x2.mul(factor, v0));
        c1 = f64x2.add(c1, f64x2.mul(factor, v1));
        factor = v128.load64_splat(u, 24);
        d0 = f64x2.add(d0, f64x2.mul(factor, v0));
        d1 = f64x2.add(d1, f64x2.mul(factor, v1));
        u += QUAD;
        v += QUAD;
      } while (u < end);
      const at = quad * 4 * stride + offset;
      addPair(at, a0, tolerances);
      addPair(at + 16, a1, tolerances);
      addPair(at + stride, b0, tolerances);
      addPair(at + stride + 16, b1, tolerances);
      addPair(at + 2 * stride, c0, tolerances);
      addPair(at + 2 * stride + 16, c1, tolerances);
      addPair(at + 3 * stride, d0, tolerances);
      addPair(at + 3 * stride + 16, d1, tolerances);
    }
  }
}
