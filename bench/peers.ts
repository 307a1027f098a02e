import { execFileSync, spawnSync } from "node:child_process";
import { toFraction } from "../src-core/numbers/print";
import type { Problem } from "../src-core/problem/problem";
import type { Value } from "../src-core/run/verdict";

export interface Result {
  readonly pivots: number;
  readonly seconds: number;
  readonly z: readonly Value[];
}

export type Solver = (problem: Problem) => Result;

const PEERS = {
  Siconos: {
    flags: ["siconos", "siconos/numerics", "suitesparse"]
      .map((folder) => `-I/usr/include/${folder}`)
      .concat("-lsiconos_numerics"),
    needs: "libsiconos-numerics-dev",
    read: Number,
  },
  GMP: { flags: ["-lgmp"], needs: "libgmp-dev", read: String },
};

export type PeerName = keyof typeof PEERS;

/** Compiles a peer's driver. Null, with a notice, where that fails. */
export function buildPeer(name: PeerName): Solver | null {
  const { flags, needs, read } = PEERS[name];
  const file = name.toLowerCase();
  const program = `.cache/bench/${file}`;
  const { status, stderr, error } = spawnSync(
    process.env.CC ?? "cc",
    ["-O2", `bench/peers/${file}.c`, "-o", program, ...flags],
    { encoding: "utf8" },
  );
  if (status !== 0) {
    const cause = error?.message ?? stderr.split("\n").find((line) => line.includes("error"));
    console.error(`Skipping ${name}: it needs a C compiler and Debian's ${needs} (${cause}).`);
    return null;
  }
  return ({ M, q }) => {
    const input = [q.length, ...[...M, q].map((row) => row.map(toFraction).join(" "))].join("\n");
    const output = execFileSync(program, { input, encoding: "utf8" });
    const [pivots, seconds, ...z] = output.trim().split("\n");
    return { pivots: Number(pivots), seconds: Number(seconds), z: z.map((text) => read(text)) };
  };
}
