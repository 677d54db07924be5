// A fixed sensor's readings, in the roster and on its cards.
import { STATION } from "./rig/places";
import { expect, test } from "./rig/test";

test("a gas detector's readings are plotted as they come, against the rule's threshold", async ({
  page,
  hub,
  desk,
}) => {
  const gas = await hub.device("Gas 1", STATION, { sensor: true });
  await hub.call("POST", "/rules", {
    name: "Gas",
    when: { sensor: "co_ppm", above: 35 },
    then: [{ warn: { text: "Gas" } }],
  });
  await gas.measure("co_ppm", 2, 9, 14);
  await desk.open();
  await expect(desk.unit(gas)).toContainText("Carbon monoxide 14 ppm");

  await desk.unit(gas).click();
  const card = page.getByTestId("short-card");
  await expect(card).toContainText("14 ppm");
  await expect(desk.button("Talk", card)).toBeHidden();

  await desk.button("Full card").click();
  const plot = page.getByRole("listitem", { name: "Carbon monoxide" });
  await expect(plot).toContainText("Min 2, max 14");
  await expect(plot).toContainText("Rule above 35");
  await gas.measure("co_ppm", 80);
  await expect(plot).toContainText("Past a limit 80 ppm");

  await desk.button("Edit").click();
  await page.getByLabel("A sensor").uncheck();
  await desk.button("Save").click();
  await expect(desk.button("Heard a mayday…")).toBeVisible();
});
