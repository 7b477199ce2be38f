import { test } from "vitest";
import { visit } from "../support/examples.js";
import { useRatings } from "./rating.js";

test("both rating elements follow clicks, their attribute and their property", () =>
  visit("rating", useRatings));
