import { expect, test } from "../../e2e/support/lab";

test("examples", async ({ lab }) => {
  const { page } = lab;
  const shoot = async (name: string) => {
    await page.mouse.move(0, 0);
    await page.screenshot({ path: `docs/images/${name}.png` });
  };
  await lab.theme("light");
  await lab.button("Examples").click();
  await expect(lab.button("A game")).toBeVisible();
  await shoot("examples");

  await lab.button("Lemmas 2 and 3").click();
  await expect(page.getByTestId("explanation")).toContainText("has just left");
  await expect(page.getByRole("img", { name: "The chosen variables" })).toBeVisible();
  await shoot("tour");

  await lab.button("Help").click();
  await lab.button("Glossary").click();
  await page.getByRole("searchbox").fill("complementary");
  await shoot("glossary");
});
