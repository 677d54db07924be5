// Getting in, and getting an empty hub ready.
import type { MemberView } from "../src/api/generated/api";
import { STATION } from "./rig/places";
import { expect, test } from "./rig/test";

test.describe("on an empty hub", () => {
  test.use({ kind: "empty" });

  test("the first steps lead to a member on a map", async ({
    page,
    hub,
    desk,
  }) => {
    await desk.open();
    const guide = page.getByRole("complementary", { name: "First steps" });
    await expect(page.getByRole("banner")).toContainText("No map");
    await expect(page.getByText("DEMO", { exact: true })).toHaveCount(0);

    await guide.getByLabel("Agency name").fill("Harbour Rescue");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("banner")).toContainText("Harbour Rescue");

    await desk.button("Add a member", guide).click();
    await desk.dialog.getByLabel("Callsign").fill("command POST");
    await desk.dialog.getByLabel("Name", { exact: true }).fill("Aino Mäkinen");
    await desk.button("Add member").click();
    await expect(desk.dialog.getByRole("alert")).toContainText(/command post/i);
    await desk.dialog.getByLabel("Callsign").fill("Boat 1");
    await desk.button("Add member").click();
    const token = await desk.dialog
      .getByLabel("Token", { exact: true })
      .inputValue();
    await expect(desk.dialog.getByLabel("Hub address")).toHaveValue(hub.url);
    await desk.button("Done").click();

    await guide.getByRole("button", { name: "Helsinki" }).click();
    await expect(page.getByText("OpenStreetMap contributors")).toBeVisible();
    await expect
      .poll(async () => (await desk.view()).lat)
      .toBeCloseTo(STATION.lat, 2);
    await desk.button("Start dispatching").click();
    await expect(guide).toBeHidden();

    await hub.call("POST", "/positions", [STATION], token);
    const me = await hub.call<MemberView>("GET", "/me", undefined, token);
    expect(me.card).toEqual({ name: "Aino Mäkinen", agency: "Harbour Rescue" });
    await expect(page.getByText("On the map · 1")).toBeVisible();
    await desk.clickAt(STATION);
    await expect(page.getByTestId("short-card")).toContainText("Boat 1");
  });
});

test("signing in takes a link, refuses a wrong token, and turns a responder away", async ({
  page,
  hub,
  desk,
}) => {
  const responder = await hub.member("Engine 4");
  const signIn = async (text: string) => {
    await page.getByLabel("Token or link").fill(text);
    await desk.button("Sign in").click();
  };
  await page.goto(hub.url);
  await signIn("not-the-token");
  await expect(page.getByRole("alert")).toContainText(
    "does not know this token",
  );

  await signIn(responder.token);
  await expect(
    page.getByRole("heading", { name: "This console is for dispatchers" }),
  ).toBeVisible();

  await signIn(`${hub.url}/#token=${hub.token}`);
  await expect(desk.unit(responder)).toBeVisible();

  await desk.button("Settings").click();
  await desk.button("Sign out").click();
  await page.reload();
  await expect(page.getByRole("heading", { name: "Sign in" })).toBeVisible();

  await desk.open();
  expect(page.url()).toBe(`${hub.url}/`);
});

test("with no map and no microphone the console works, and says what is missing", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  await hub.call("PATCH", "/settings", { map: null });
  await page.addInitScript(() => {
    const devices = navigator.mediaDevices;
    const all = devices.enumerateDevices.bind(devices);
    devices.enumerateDevices = async () =>
      (await all()).filter(({ kind }) => kind !== "audioinput");
    devices.getUserMedia = () =>
      Promise.reject(new DOMException("", "NotFoundError"));
  });
  await desk.open();
  await expect(page.getByRole("banner")).toContainText("No microphone");
  await expect(page.getByRole("banner")).toContainText("No map");

  await desk.clickAt(STATION);
  await page.keyboard.down("Space");
  await expect(desk.talk).toHaveAttribute("data-state", "refused");
  await page.keyboard.up("Space");
  await expect(page.getByRole("alert")).toContainText(
    "No microphone was found",
  );
  expect(engine.heardOf("transmission")).toBe(0);

  await desk.button("Choose a map").click();
  await desk.dialog.getByRole("button", { name: "Helsinki" }).click();
  await expect(
    page.getByRole("banner", { includeHidden: true }).first(),
  ).not.toContainText("No map");
});

test("a join link pins the hub's certificate", async ({ page, hub, desk }) => {
  const engine = await hub.member("Engine 4");
  // A hub on loopback speaks no TLS, and so has nothing of its own to pin.
  await page.route("**/identity", (route) =>
    route.fulfill({ json: { fingerprint: "f00d", authority: "cafe" } }),
  );
  await desk.open();
  await desk.unit(engine).dblclick();
  await desk.button("New device token").click();
  const token = await desk.dialog
    .getByLabel("Token", { exact: true })
    .inputValue();
  await expect(desk.dialog.getByLabel("Join link")).toHaveValue(
    `${hub.url}/#fingerprint=f00d&authority=cafe&token=${token}`,
  );
});
