import { setUpSweep } from "../../e2e/support/charts";
import { expect, test } from "../../e2e/support/lab";

test("charts", async ({ lab }) => {
  const progress = lab.page.getByTestId("sweep-progress");
  await lab.tab("Charts");
  await lab.button("Start sweep").click();
  await expect(progress).toHaveText("26 runs");
  await lab.shoot("charts");

  await setUpSweep(lab, "Random P-matrix", { "Orders n": "4 to 32 by 4", Samples: "200" });
  await lab.button("Start sweep").click();
  await expect(progress).toHaveText("3,200 runs", { timeout: 90_000 });
  await lab.shoot("charts-random");

  await lab.choose("Histogram");
  await lab.theme("dark");
  await lab.shoot("charts-histogram");
});
