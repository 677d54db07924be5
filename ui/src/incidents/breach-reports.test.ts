import { expect, test } from "vitest";
import type { Message } from "../api/generated/api";
import { message, NOON } from "../live/examples";
import { breachReports, outcomeOf } from "./breach-reports";

const warning = (id: string, marks: Message["marks"], breach?: string) =>
  message(id, "m1", {
    sent: NOON,
    marks,
    warning: { rule: null, subject: null, clip: null, breach },
  });

test("a report is paired with the order about the same area", () => {
  const order = warning("n1", { m2: "sent" }, "z1");
  const report = warning("n2", { m1: "sent" }, "z1");
  const elsewhere = warning("n3", { m1: "sent" }, "z2");
  const plain = [warning("n5", {}), warning("n4", {})];
  expect(breachReports([...plain, elsewhere, report, order])).toEqual([
    { report, order },
  ]);
});

test("two breaches of one area in the same instant are two reports", () => {
  const warnings = ["n4", "n3", "n2", "n1"].map((id) => warning(id, {}, "z1"));
  expect(
    breachReports(warnings).map(({ report, order }) => [report.id, order.id]),
  ).toEqual([
    ["n4", "n3"],
    ["n2", "n1"],
  ]);
});

test("the outcome follows the order until the intruder is out", () => {
  const outcome = (mark: Message["marks"][string], intruders = ["m2"]) =>
    outcomeOf(warning("n1", { m2: mark }, "z1"), intruders);
  expect(outcome("sent")).toContain("reached no device");
  expect(outcome("delivered")).toContain("not yet acknowledged");
  expect(outcome("read")).toContain("still inside");
  expect(outcome("delivered", ["m3"])).toContain("they have left");
});
