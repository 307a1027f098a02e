import { RETREAT, STARTS_CYCLE, TIE } from "../../src-core/tableau/move";

/** The kinds of step that one can jump to. The key goes forward, and with Shift back. */
export const LANDMARKS = [
  { name: "major cycle", key: "M", flag: STARTS_CYCLE },
  { name: "retreat", key: "R", flag: RETREAT },
  { name: "tie", key: "T", flag: TIE },
];
