import { expect, test } from "vitest";
import { clientAddress } from "./client-address";

test.each([
  ["with no proxy the header is ignored", "198.51.100.7", 0, "10.0.0.1"],
  ["one proxy vouches for the last entry only", "198.51.100.7, 203.0.113.9", 1, "203.0.113.9"],
  ["two proxies vouch for two", "198.51.100.7, 203.0.113.9, 10.0.0.2", 2, "203.0.113.9"],
  ["a request that skipped the proxy is its own sender", "", 1, "10.0.0.1"],
])("%s", (_, forwardedFor, proxies, expected) => {
  expect(clientAddress("10.0.0.1", forwardedFor, proxies)).toBe(expected);
});
