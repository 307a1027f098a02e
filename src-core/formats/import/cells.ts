import { linesOf, tidy } from "./text";

export function readCells(text: string): string[][] {
  return Array.from(linesOf(tidy(text)), ([line]) => line.split("\t"));
}
