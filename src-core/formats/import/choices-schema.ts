import { z } from "zod";
import { KINDS } from "./choices";

export const readOptions = z.object({
  problem: z.union([z.string(), z.number()]).optional(),
  as: z.enum(KINDS).optional(),
  use: z.record(z.string(), z.string()).optional(),
});
