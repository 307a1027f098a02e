import { expect, type Lab } from "./lab";

export const matrixOf = ({ page }: Lab) => page.getByRole("grid", { name: "Matrix" });

/** A cell of the editor. Indices start at 1, and column n + 1 is q. */
export const cellOf = (lab: Lab, row: number, column: number) =>
  matrixOf(lab).locator(`[aria-rowindex="${row + 1}"] [aria-colindex="${column + 1}"]`);

export async function typeInCell(lab: Lab, row: number, column: number, text: string) {
  await cellOf(lab, row, column).click();
  await lab.page.keyboard.type(`${text}\n`);
}

/** The editor shows these rows of [M | q], each with spaces between its entries. */
export async function expectMatrix(lab: Lab, rows: string[]) {
  const shown = () =>
    matrixOf(lab)
      .locator("[role=row]:has([role=gridcell])")
      .evaluateAll((lines) =>
        lines.map((line) =>
          [...line.querySelectorAll("[role=gridcell]")]
            .map((cell) => cell.textContent.replaceAll("−", "-"))
            .join(" "),
        ),
      );
  await expect.poll(shown).toEqual(rows);
}

/** Pastes through the system's clipboard, where the focus is. */
export async function paste(lab: Lab, text: string) {
  await lab.app.evaluate(({ clipboard }, content) => clipboard.writeText(content), text);
  await lab.page.keyboard.press("ControlOrMeta+v");
}

/** Adds a problem of a family through the new-problem dialog. */
export async function addFamily(lab: Lab, family: string, n: number) {
  const dialog = lab.page.getByRole("dialog");
  await lab.menu("Add Problem");
  await lab.choose("Family");
  await dialog.getByRole("combobox").selectOption(family);
  await dialog.getByLabel("Order").fill(`${n}`);
  await lab.button("Add").click();
  await expect(dialog).toBeHidden();
}
