// Roll calls, welfare checks and evacuation.
import type { Check, Page } from "../src/api/generated/api";
import type { Device } from "./rig/device";
import type { Hub } from "./rig/hub";
import { near, STATION } from "./rig/places";
import { expect, test } from "./rig/test";

async function answer(hub: Hub, { token }: Device) {
  const { items } = await hub.call<Page<Check>>("GET", "/checks");
  await hub.call(
    "POST",
    `/checks/${items.at(-1)?.id}/answers`,
    { ok: true },
    token,
  );
}

test("a roll call shows the missing first, takes an answer heard on the radio, and repeats", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  const ladder = await hub.device("Ladder 2", near(50, 0));
  await desk.open();
  const button = page.getByTestId("roll-call");
  await button.click();
  await page.getByLabel("Time to answer").fill("5");
  await page.getByLabel("Repeat").check();
  await desk.button("Ask now").click();
  await expect(page.getByTestId("tally")).toBeVisible();
  await answer(hub, engine);
  await expect(button).toHaveText("Roll call: 1 missing");
  await expect(
    page.getByRole("list", { name: "Board" }).getByRole("listitem"),
  ).toContainText([/Ladder 2\s*Missing/, /Engine 4\s*Answered/]);
  await expect(page.getByLabel("1 unaccounted for")).toBeVisible();

  const row = page.getByTestId(`board-${ladder.id}`);
  await desk.button("Select to talk", row).click();
  await expect(desk.talk).toContainText("Ladder 2");
  await desk.button("Heard on the radio", row).click();
  await expect(row).toContainText("Heard on the radio by");
  await expect(button).toHaveText(/Roll call in 19:\d\d/);
});

test("a check on this console's member waits for a press", async ({
  page,
  hub,
  desk,
}) => {
  const me = await hub.adminId();
  await desk.open();
  const { id } = await hub.call<Check>("POST", "/checks", {
    who: { members: [me] },
  });
  const standing = async () =>
    (await hub.call<Check>("GET", `/checks/${id}`)).answers[me]?.standing;
  await expect(page.getByText("Are you all right?")).toBeVisible();
  expect(await standing()).toBe("waiting");
  await desk.button("I am OK").click();
  await expect.poll(standing).toBe("ok");
  await expect(desk.button("I need help")).toBeHidden();
});

test("an evacuation counts who is still inside until it is closed", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", near(70, 0));
  const ladder = await hub.device("Ladder 2", near(20, 0));
  const zone = await hub.zone("Hot zone", STATION);
  await desk.open();
  await desk.openZone(zone);
  await desk.button("Evacuate Hot zone").click();
  await expect(page.getByLabel("Order", { exact: true })).toHaveValue(
    /Hot zone/,
  );
  await page.getByLabel("Order", { exact: true }).fill("Abandon the building");
  await desk.button("Evacuate now").click();
  const count = page.getByTestId("evacuation");
  await expect(count).toContainText("2 still inside");
  await expect
    .poll(() => engine.messages[0]?.text)
    .toBe("Abandon the building");

  await engine.walkTo(near(110, 0));
  await answer(hub, engine);
  await expect(desk.panel).toContainText("1 still inside · 1 of 2 answered");
  await desk.button("Repeat signal").click();
  await expect.poll(() => ladder.messages).toHaveLength(2);
  await desk.button("Close evacuation").click();
  await expect(desk.dialog).toContainText("Not accounted for: Ladder 2");
  await desk.button("Close anyway").click();
  await expect(count).toBeHidden();
});
