// Members who have a password, and the form that takes it.
import type { Page } from "@playwright/test";
import type { AddedMember, AddMember } from "../../src/api/generated/api";
import type { Hub } from "./hub";

export const PASSWORD = "harbour light 7";

export async function account(
  hub: Hub,
  callsign: string,
  rest?: Partial<AddMember>,
): Promise<AddedMember> {
  const member = await hub.member(callsign, rest);
  await hub.call("PUT", `/members/${member.id}/passwords/sign_in`, {
    password: PASSWORD,
  });
  return member;
}

export async function signIn(
  page: Page,
  callsign: string,
  password = PASSWORD,
): Promise<void> {
  await page.getByLabel("Callsign").fill(callsign);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
}
