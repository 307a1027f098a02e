/** The formats that a problem can be written in. */
export const PROBLEM_FORMATS = [
  { id: "json", label: "JSON", extension: "json" },
  { id: "csv", label: "CSV", extension: "csv" },
  { id: "matlab", label: "MATLAB", extension: "m" },
  { id: "numpy", label: "NumPy", extension: "py" },
  { id: "latex", label: "LaTeX", extension: "tex" },
  { id: "siconos", label: "Siconos", extension: "dat" },
  { id: "stengel", label: "von Stengel text", extension: "lcp" },
] as const;

export type ProblemFormatId = (typeof PROBLEM_FORMATS)[number]["id"];

/** The format that a file's extension stands for, or null where it stands for none. */
export function formatOfFileName(name: string): ProblemFormatId | null {
  const lower = name.toLowerCase();
  if (lower.endsWith(".txt")) return "stengel";
  return PROBLEM_FORMATS.find(({ extension }) => lower.endsWith(`.${extension}`))?.id ?? null;
}
