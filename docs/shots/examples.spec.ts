import { expect, test } from "../../e2e/support/lab";

test("examples", async ({ lab }) => {
  const { page } = lab;
  await lab.button("Examples").click();
  await expect(lab.button("A game")).toBeVisible();
  await lab.shoot("examples");

  await lab.button("Lemmas 2 and 3").click();
  await expect(page.getByTestId("explanation")).toContainText("has just left");
  await expect(page.getByRole("img", { name: "The chosen variables" })).toBeVisible();
  await lab.shoot("tour");

  await lab.button("Help").click();
  await lab.button("Glossary").click();
  await page.getByRole("searchbox").fill("complementary");
  await lab.shoot("glossary");
});
