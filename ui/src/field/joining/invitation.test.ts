import { expect, test } from "vitest";
import { invitationIn } from "./invitation";

test.each([
  [
    "https://10.0.0.2:7601/field#code=abc",
    { code: "abc", asksCallsign: false },
  ],
  [" #code=abc&ask=callsign\n", { code: "abc", asksCallsign: true }],
  ["/field#token=a.b-c", { token: "a.b-c" }],
  ["/field#token=two words", null],
  ["/field?code=abc", null],
  ["#code=", null],
])("%j holds %j", (link, invitation) => {
  expect(invitationIn(link)).toEqual(invitation);
});
