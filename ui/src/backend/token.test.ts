import { expect, test } from "vitest";
import { joinLink, isWellFormed, tokenIn } from "./token";

test("a token is taken bare or from a link", () => {
  expect([" ab-12\n", joinLink("http://hub/", "ab-12")].map(tokenIn)).toEqual([
    "ab-12",
    "ab-12",
  ]);
});

test("a link keeps the hub's fingerprint", () => {
  const link = joinLink("https://hub:8443/#fingerprint=0f", "ab");
  expect(link).toBe("https://hub:8443/#fingerprint=0f&token=ab");
  expect(tokenIn(link)).toBe("ab");
});

test("text that would break a header is no token", () => {
  expect(["ab-12", "", "two words", "ä"].map(isWellFormed)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test("a join link pins what the hub says of itself, and leaves out the nulls", () => {
  expect(
    joinLink("https://hub:8443", "abc", { fingerprint: "f0", authority: "a1" }),
  ).toBe("https://hub:8443/#fingerprint=f0&authority=a1&token=abc");
  expect(
    joinLink("http://localhost", "abc", { fingerprint: null, authority: null }),
  ).toBe("http://localhost/#token=abc");
});
