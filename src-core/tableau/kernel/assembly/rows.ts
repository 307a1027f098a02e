// A square matrix whose rows are each dense or sparse. A table at address 0 holds four u32 for each
// row: the address of its values, how many there are, the address of their columns (0 where the row
// is dense) and the address of the next row. Vectors and dense rows are padded to a multiple of four.
import { largerLane, SMALLEST_NORMAL } from "./lanes";

const RECORD: usize = 16;
/** A row is sparse if no more than one entry in this many is filled. */
const SPARSE_SHARE: usize = 4;

/** The largest magnitude of the values, or NaN where one is infinite or subnormal. */
function sizeOf(values: usize, count: usize): f64 {
  const zeros = f64x2.splat(0);
  const smallest = f64x2.splat(SMALLEST_NORMAL);
  let largest = zeros;
  let tiny = zeros;
  for (let at = values; at < values + (count << 3); at += 16) {
    const sizes = f64x2.abs(v128.load(at));
    largest = f64x2.pmax(largest, sizes);
    tiny = v128.or(tiny, v128.and(sizes, f64x2.lt(sizes, smallest)));
  }
  const size = largerLane(largest);
  return size === Infinity || v128.any_true(tiny) ? NaN : size;
}

/** Lists the filled columns of a line, and returns their number. It stops once that passes `most`. */
function listColumns(line: usize, width: usize, most: usize, columns: usize): usize {
  let count: usize = 0;
  for (let quad: usize = 0; quad < width && count <= most; quad += 4) {
    const at = line + (quad << 3);
    if (!v128.any_true(v128.or(v128.load(at), v128.load(at, 16)))) continue;
    for (let j = quad; j < quad + 4; j++) {
      if (load<f64>(line + (j << 3)) !== 0) store<u32>(columns + (count++ << 2), j as u32);
    }
  }
  return count;
}

/** Stores `line` as the next row, at `start` if it is the first. Returns its `sizeOf`. */
export function addRow(row: usize, line: usize, width: usize, start: usize): f64 {
  const record = row * RECORD;
  const at = row === 0 ? start : (load<u32>(record - 4) as usize);
  const most = width / SPARSE_SHARE;
  let count = listColumns(line, width, most, at);
  let values = at;
  if (count > most) {
    count = width;
    memory.copy(values, line, width << 3);
  } else {
    values += ((count + 3) & ~3) << 2;
    for (let k: usize = 0; k < count; k++) {
      const column = load<u32>(at + (k << 2)) as usize;
      store<f64>(values + (k << 3), load<f64>(line + (column << 3)));
    }
    store<u32>(record, at as u32, 8);
  }
  store<u32>(record, values as u32);
  store<u32>(record, count as u32, 4);
  store<u32>(record, (values + (((count + 1) & ~1) << 3)) as u32, 12);
  return sizeOf(values, count);
}

function rowTimes(row: usize, vector: usize): f64 {
  const values = load<u32>(row * RECORD) as usize;
  const bytes = (load<u32>(row * RECORD, 4) as usize) << 3;
  const columns = load<u32>(row * RECORD, 8) as usize;
  if (columns !== 0) {
    let sum: f64 = 0;
    for (let at: usize = 0; at < bytes; at += 8) {
      const column = load<u32>(columns + (at >> 1)) as usize;
      sum += load<f64>(values + at) * load<f64>(vector + (column << 3));
    }
    return sum;
  }
  let low = f64x2.splat(0);
  let high = low;
  for (let at: usize = 0; at < bytes; at += 32) {
    low = f64x2.add(low, f64x2.mul(v128.load(values + at), v128.load(vector + at)));
    high = f64x2.add(high, f64x2.mul(v128.load(values + at, 16), v128.load(vector + at, 16)));
  }
  const sum = f64x2.add(low, high);
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

/** sums += M · vector. */
export function addProduct(order: usize, vector: usize, sums: usize): void {
  for (let row: usize = 0; row < order; row++) {
    const at = sums + (row << 3);
    store<f64>(at, load<f64>(at) + rowTimes(row, vector));
  }
}

/**
 * One sweep of projected Gauss–Seidel on z, in place, over all rows or only those with zᵢ > 0. At
 * `moves` it leaves the longest move, and the longest as a share of its own entry. Returns −1, or
 * the row at which it stopped: one that has to move, and has no positive diagonal entry to move by.
 */
export function sweep(
  order: usize,
  q: usize,
  diagonal: usize,
  z: usize,
  moves: usize,
  omega: f64,
  all: bool,
): i32 {
  let longest: f64 = 0;
  let share: f64 = 0;
  for (let row: usize = 0; row < order; row++) {
    const at = row << 3;
    const before = load<f64>(z + at);
    if (before === 0 && !all) continue;
    const w = load<f64>(q + at) + rowTimes(row, z);
    const entry = load<f64>(diagonal + at);
    if (entry > 0) {
      const after = max<f64>(0, before - (omega * w) / entry);
      const move = abs(after - before);
      store<f64>(z + at, after);
      longest = max(longest, move);
      if (move > share * (before + after)) share = move / (before + after);
    } else if (w < 0) return row as i32;
  }
  store<f64>(moves, longest);
  store<f64>(moves, share, 8);
  return -1;
}
