import { expect, test, type Lab } from "./support/lab";
import { addFamily } from "./support/matrix";

async function act(lab: Lab, name: string, action: string) {
  await lab.button(`Actions for ${name}`).press("Enter");
  await lab.page.getByRole("menuitem", { name: action }).press("Enter");
}

test("entries are renamed, deleted and brought back from the keyboard", async ({ lab }) => {
  const { page } = lab;
  const entries = page.getByRole("list", { name: "Problems" }).locator("button.main");
  await lab.run("15 pivots");
  await act(lab, "Birge–Gana 4", "Rename…");
  await page.getByRole("textbox", { name: "Name" }).fill("<b>Mine</b>");
  await page.keyboard.press("Enter");
  await expect(lab.button("Actions for <b>Mine</b>")).toBeFocused();

  await addFamily(lab, "birge-gana", 40);
  await page.getByRole("button", { name: "Method options" }).click();
  await page.getByLabel("Pivot limit").fill("1,000,000,000,000");
  await page.keyboard.press("Escape");
  await lab.button("Run").click();
  await expect(page.getByText("The run is under way.")).toBeVisible();
  await act(lab, "Birge–Gana 40", "Delete");
  await expect(lab.status).toHaveText("Solved · 15 pivots · checked");
  await expect(entries).toHaveText(["<b>Mine</b>", "VDA15"]);

  await expect(page.getByRole("region", { name: "Messages" }).getByText("Undo")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(entries.last()).toHaveText("Birge–Gana 40");
});

test("a repeated run takes the place of its twin", async ({ lab }) => {
  await lab.run("15 pivots");
  await lab.run("16 pivots", "lemke");
  await lab.page.getByLabel("Covering vector").fill("1 2 3 4");
  await lab.run("15 pivots", "vda");
  await expect(lab.page.getByRole("button", { name: /^VDA/ })).toHaveCount(1);
  await expect(lab.page.getByRole("button", { name: /^Lemke.*edited since/ })).toHaveCount(1);
});

test("a page that opens takes the focus, and stays while the tabs are passed", async ({ lab }) => {
  await lab.button("Examples").press("Enter");
  await expect(lab.button("Examples")).not.toBeFocused();
  await lab.page.keyboard.press("Shift+Tab");
  await expect(lab.page.getByRole("tab", { name: "Problem" })).toBeFocused();
  await lab.page.keyboard.press("Tab");
  await expect(lab.button("Start the tour")).toBeFocused();
});
