import { InputError } from "../../numbers/input-error";
import type { Problem } from "../../problem/problem";
import { readJson } from "./json";
import type { Reading } from "./reading";
import { decode } from "./text";

export type { Reading } from "./reading";

export async function readProblem(input: Uint8Array | string): Promise<Reading> {
  return readProblemText(typeof input === "string" ? input : decode(input));
}

export function readProblemText(text: string): Reading {
  return readJson(text);
}

export function completeProblem({ M, q, d }: Reading): Problem {
  if (!q) throw new InputError("q is missing");
  return d ? { M, q, d } : { M, q };
}
