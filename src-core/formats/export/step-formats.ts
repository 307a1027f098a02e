/** The formats that tableaux can be written in. */
export const STEP_FORMATS = [
  { id: "latex", label: "LaTeX", extension: "tex" },
  { id: "markdown", label: "Markdown", extension: "md" },
  { id: "text", label: "Plain text", extension: "txt" },
  { id: "csv", label: "CSV", extension: "csv" },
] as const;

export type StepFormatId = (typeof STEP_FORMATS)[number]["id"];
