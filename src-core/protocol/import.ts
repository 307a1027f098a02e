import { z } from "zod";
import type { Casting } from "../formats/import/choices";
import { readOptions } from "../formats/import/choices-schema";
import type { ProblemInput } from "../problem/problem-input";

const source = z.object({
  content: z.union([z.string(), z.custom<Uint8Array>((bytes) => bytes instanceof Uint8Array)]),
  /** The file's, without its extension. */
  name: z.string(),
  options: readOptions.optional(),
});
export type ImportSource = z.infer<typeof source>;

/** What the user can still decide. The source comes along, to be read again with the answer. */
export interface ImportChoices {
  readonly source: ImportSource;
  readonly problems: readonly string[];
  /** The one that is shown, from 1. */
  readonly problem: number;
  readonly casting?: Casting;
  /** Why the roles are only a guess. */
  readonly question?: string;
}

/** What a reader understood. Without a q, the sheet's last column is empty. */
export interface ImportPreview {
  /** Null where the choices make no problem. `fault` then says why. */
  readonly input: ProblemInput | null;
  readonly fault?: string;
  readonly hasQ: boolean;
  /** Whether the problem is whole, and the user has nothing to decide. */
  readonly settled: boolean;
  readonly name: string;
  readonly format: string;
  readonly notes: readonly string[];
  readonly choices?: ImportChoices;
}

export const IMPORT_REQUESTS = { "problem:read": source };

export interface ImportReplies {
  "problem:read": ImportPreview;
}
