export { solve } from "./run/solve";
