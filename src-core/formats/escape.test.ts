import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { rational } from "../numbers/rational";
import { escapeLatex, escapeMarkdown, latexNumber, toCsv } from "./escape";

test.each(["=SUM(A1)", "+cmd", "-1+1", "@A1", " =1", "\t1", "-1/2*A1"])("%j stays text", (text) => {
  expect(Papa.parse(toCsv([[text]]), { delimiter: "," }).data[0]).toEqual([`'${text}`]);
});

test("numbers stay numbers", () => {
  expect(toCsv([["-3", "-1/2", "-1e-4", "+.5"], ["a;=b"]])).toBe('-3,-1/2,-1e-4,+.5\n"a;=b"\n');
});

test("any text keeps its cell", () => {
  const text = fc.string({ unit: fc.constantFrom(...'a,;"\n \t') }).map((rest) => `x${rest}`);
  const property = fc.property(fc.array(text, { minLength: 1 }), (row) => {
    expect(Papa.parse(toCsv([row]), { delimiter: ",", newline: "\n" }).data[0]).toEqual(row);
  });
  fc.assert(property, { seed: 5 });
});

test("LaTeX", () => {
  expect(escapeLatex("\\input{x} 5% &\n$a_b^^M")).toBe(
    "\\textbackslash{}input\\{x\\} 5\\% \\& \\$a\\_b\\textasciicircum{}\\textasciicircum{}M",
  );
  expect([rational(-1n, 3n), rational(4n)].map(latexNumber)).toEqual(["-\\frac{1}{3}", "4"]);
});

test("Markdown", () => {
  expect(escapeMarkdown("<script> a|b\n# *c* [d](e)")).toBe(
    "&lt;script&gt; a\\|b \\# \\*c\\* \\[d\\](e)",
  );
  expect(["- a", "1. a", "-1.5"].map(escapeMarkdown)).toEqual(["\\- a", "1\\. a", "-1.5"]);
});
