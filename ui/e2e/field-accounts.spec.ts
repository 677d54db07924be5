// Passwords and sign-ins on the phone page.
import { account, PASSWORD, signIn } from "./rig/accounts";
import { expect, test } from "./rig/phone";

test("a phone signs in by password, sets its check-in password, renews and signs out", async ({
  hub,
  unbox,
}) => {
  const phone = await unbox();
  const { page } = phone;
  const lasting = (sign_in_s: number) =>
    hub.call("PATCH", "/settings", { accounts: { sign_in_s } });
  const signIns = async () =>
    (await phone.view()).devices.filter(({ expires }) => expires).length;
  phone.id = (await account(hub, "Engine 4")).id;
  await lasting(32);
  await page.goto(`${hub.url}/field`);
  await phone.button("Sign in with a password").tap();
  await signIn(page, "Engine 4", "a wrong guess");
  await expect(page.getByRole("alert")).toContainText("the password is wrong");
  await signIn(page, "Engine 4");
  await phone.connected();
  await lasting(3600);

  await phone.tab("Card").tap();
  await phone.button("Passwords and sign-in").tap();
  const row = page.getByRole("group", { name: "Check-in password" });
  await phone.button("Set", row).tap();
  await row.getByLabel("New password").fill("4711");
  await row.getByLabel("The same again").fill("4711");
  await phone.button("Save").tap();
  await expect
    .poll(async () => (await phone.view()).passwords)
    .toContain("check_in");

  await phone.button("Stay signed in").tap({ timeout: 40_000 });
  await page
    .getByLabel("Password", { exact: true })
    .pressSequentially(PASSWORD, { delay: 100 });
  await phone.button("Sign in").tap();
  await expect(phone.notice(/Your sign-in ends/)).toBeHidden();
  await expect.poll(signIns).toBe(1);
  await page.reload();
  await phone.connected();

  await phone.tab("Card").tap();
  await phone.button("Passwords and sign-in").tap();
  await phone.button("Sign out…").tap();
  await phone.button("Sign out").tap();
  await expect(page.getByText("This phone is signed out")).toBeVisible();
  await expect(phone.button("Sign in with a password")).toBeVisible();
  expect(await signIns()).toBe(0);
});
