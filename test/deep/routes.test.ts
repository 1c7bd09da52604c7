import { test } from "vitest";
import { agrees, generalCases, holds, typedCases } from "./cases.ts";

test("any call gives the reference's answer on any route", () => holds(40, generalCases, agrees));

test("and on any typed array, on any host", () => holds(30, typedCases, agrees));
