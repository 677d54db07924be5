// The hub's refusal of a check-in password, in words for whoever typed it.
import type { Problem } from "../api/problem";

/** Null if the check-in failed for another reason. */
export function passwordRefusal(problem: Problem): string | null {
  if (problem.concerns("password"))
    return "That is not your check-in password.";
  return problem.code === "too_many_tries" ? problem.message : null;
}
