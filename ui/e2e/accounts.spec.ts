// Passwords and sign-ins at the console.
import type { MemberView, SignedIn } from "../src/api/generated/api";
import { account, PASSWORD, signIn } from "./rig/accounts";
import { startCouriers } from "./rig/couriers";
import { expect, test } from "./rig/test";

test("an administrator gives a dispatcher a password, and revokes the sign-in made with it", async ({
  page,
  browser,
  hub,
  desk,
}) => {
  const { id } = await hub.member("Desk 2", { role: "dispatcher" });
  await desk.open();
  await desk.unit({ id }).dblclick();
  await desk.button("Passwords").click();
  const row = page.getByRole("group", { name: "Sign-in password" });
  const save = async (password: string, again: string) => {
    await row.getByLabel("New password").fill(password);
    await row.getByLabel("The same again").fill(again);
    await page.keyboard.press("Enter");
  };
  await desk.button("Set", row).click();
  await save(PASSWORD, "another");
  await expect(row).toContainText("The two new passwords differ");
  await save("short", "short");
  await expect(row).toContainText("It must have at least 8 characters");
  await save(PASSWORD, PASSWORD);
  await expect(row.getByRole("status")).toHaveText("saved");

  const other = await browser.newPage();
  await other.goto(hub.url);
  await signIn(other, "desk 2", "a wrong guess");
  await expect(other.getByRole("alert")).toContainText("the password is wrong");
  await signIn(other, "desk 2");
  await expect(other.getByTestId("map")).toBeVisible();

  await expect(desk.button("Revoke")).toBeVisible();
  await desk.button("Revoke").click();
  await expect(other.getByRole("alert")).toContainText("expired, or was ended");
  await expect(other.getByLabel("Callsign")).toHaveValue("Desk 2");
  await expect(desk.dialog).toContainText("Nothing is signed in by password");
  await other.context().close();
  await page.keyboard.press("Escape");
});

test("a console is warned before its sign-in ends, renews it in place, and signs out", async ({
  page,
  hub,
  desk,
}) => {
  const { id } = await account(hub, "Desk 2", { role: "dispatcher" });
  const lasting = (sign_in_s: number) =>
    hub.call("PATCH", "/settings", { accounts: { sign_in_s } });
  const signIns = async () =>
    (await hub.call<MemberView>("GET", `/members/${id}`)).devices.filter(
      ({ expires }) => expires,
    ).length;
  await lasting(32);
  await page.goto(hub.url);
  await signIn(page, "Desk 2");
  await desk.drawn();
  await lasting(3600);

  await desk.button("Stay signed in").click({ timeout: 40_000 });
  await desk.dialog.getByLabel("Password").fill(PASSWORD);
  await page.keyboard.press("Enter");
  await expect(page.getByText("Your sign-in ends")).toBeHidden();
  await expect.poll(signIns).toBe(1);
  await expect(desk.unit(await hub.member("Engine 4"))).toBeVisible();

  await desk.button("Settings").click();
  await desk.button("Sign out").click();
  await expect(page.getByRole("heading", { name: "Sign in" })).toBeVisible();
  await expect.poll(signIns).toBe(0);
});

const couriers = await startCouriers();

test.describe("with an SMS provider", () => {
  test.use({ config: couriers.config });

  test("once an administrator asks for it, a console needs the PIN from its operator's phone", async ({
    page,
    hub,
    desk,
  }) => {
    await account(hub, "Desk 2", {
      role: "dispatcher",
      card: { phone: "+358 40 123 4567" },
    });
    await hub.call<SignedIn>("POST", "/sign-ins", {
      callsign: "Desk 2",
      password: PASSWORD,
    });
    await desk.open();
    await desk.button("Settings").click();
    await desk.button("Sign-ins").click();
    await expect(page.getByRole("list", { name: "Sign-ins" })).toContainText(
      "Desk 2",
    );
    await page.getByLabel("Ask for a PIN by SMS").check();
    await expect
      .poll(() => hub.call("GET", "/settings"))
      .toMatchObject({ accounts: { console_pin: true } });
    await page.keyboard.press("Escape");
    await desk.button("Sign out").click();

    await signIn(page, "Desk 2");
    await desk.enter("PIN, sent to your phone that ends in 67", "12345");
    await expect(page.getByRole("alert")).toContainText(
      "not the PIN that was sent",
    );
    await desk.enter(
      "PIN, sent to your phone that ends in 67",
      couriers.texts[0]?.text.slice(0, 6) ?? "",
    );
    await expect(desk.map).toBeVisible();
  });
});
