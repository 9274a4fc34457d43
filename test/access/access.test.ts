import { createElement } from "react";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { Shell } from "@/components/shell/shell";
import { ENDPOINTS } from "@/lib/api/endpoint-list";
import { EXPORTS } from "@/lib/exports/export-list";
import { may } from "@/lib/verbs/actor";
import { api } from "../api";
import { useDatabase } from "../database";
import { ACTIONS } from "./actions";
import { type Answer, answerOfOutcome, answerOfStatus, payloadOf, undone, unlessTurnedAway } from "./attempts";
import { exportsMarked, inputAt, modulesNamed } from "./discover";
import { DOWNLOADS } from "./downloads";
import { PAGES } from "./pages";
import { API, ROUTES } from "./routes";
import { ANYONE, type Row } from "./row";
import { COMPANY, SECRET, UNIT, buildWorld } from "./world";

/*
 * Every page, server action, route, endpoint and download is found in the source, and tried as each person of
 * world.ts. To add one, add its line to the table of its kind in this folder.
 * Only the request itself is stood in for: the session's claims are real, and are checked against the database.
 */

const request = vi.hoisted(() => ({ person: null }));
vi.mock("next-auth", () => ({ default: vi.fn(), getServerSession: async () => request.person }));
vi.mock("next/headers", () => ({ headers: async () => new Headers(), cookies: async () => new Map() }));
vi.mock("next/cache", () => ({ refresh: vi.fn() }));

useDatabase();
let world: Awaited<ReturnType<typeof buildWorld>>;
beforeAll(async () => {
  world = await buildWorld();
});

const [pages, routes] = [await modulesNamed("page"), await modulesNamed("route")];
const actions = await exportsMarked("use server");

const OUTSIDERS = ["nobody", "removed", "rival"];
/** Added to an outsider's address, in case something there takes its word for whose data to show. */
const PRYING = `unit=${UNIT}&participant=${COMPANY}&for=${COMPANY}`;
const withQuery = (address, query) => `${address}${address.includes("?") ? "&" : "?"}${query}`;

type Attempt = (given, person) => Promise<Answer>;

/** The company's secrets in an answer, but for the codes that the caller sent and is given back. */
function leaksIn({ shown }: Answer, given) {
  const sent = JSON.stringify(given ?? "").match(SECRET) ?? [];
  return [...new Set(shown.match(SECRET))].filter((secret) => !sent.includes(secret));
}

async function check(row: Row, fallback, attempt: Attempt, { writes = false } = {}) {
  const given = typeof row.given === "function" ? row.given(world.ids) : (row.given ?? fallback);
  const as = (person, input) => {
    request.person = person;
    const run = () => unlessTurnedAway(() => attempt(input, person));
    return writes ? undone(run) : run();
  };
  const people = Object.entries(world.people);
  const hasRole = (name, person) => row.who === ANYONE || (name !== "removed" && person && may(person, row.who));

  for (const [name, person] of people) {
    const outsider = OUTSIDERS.includes(name);
    if (hasRole(name, person) && !outsider) continue;
    const answer = await as(person, given);
    if (!hasRole(name, person)) expect(answer.verdict, `as ${name}`).toBe("denied");
    else if (row.own) expect(answer.verdict, `as ${name}`).not.toBe("done");
    if (outsider) expect(leaksIn(answer, given), `shown to ${name}`).toEqual([]);
    if (outsider && !writes && hasRole(name, person)) {
      const prying = withQuery(given, PRYING);
      expect(leaksIn(await as(person, prying), prying), `shown to ${name}, prying`).toEqual([]);
    }
  }

  // A refusal means little unless the same request works for someone.
  const [name, rightful] = people.find(([name, person]) => !OUTSIDERS.includes(name) && hasRole(name, person)) ?? [];
  if (!rightful) return;
  const { verdict, shown } = await as(rightful, given);
  expect(writes && !row.own ? ["done", "invalid"] : ["done"], `as ${name}: ${shown.slice(0, 300)}`).toContain(verdict);
}

function describeTable(title, table: Record<string, Row>, found: string[], tryRow: (name, row) => Promise<void>) {
  describe(title, () => {
    test("each has one row, and each row has one", () => expect(Object.keys(table).sort()).toEqual(found.toSorted()));
    test.each(Object.entries(table))("%s", tryRow);
  });
}

const showPage =
  (pattern): Attempt =>
  async (address) => {
    const { default: page, generateMetadata } = pages.get(pattern);
    const input = inputAt(pattern, address);
    const payload = [await payloadOf(page(input)), await generateMetadata?.(input)];
    return { verdict: "done", shown: JSON.stringify(payload) };
  };

const callRoute =
  (method, pattern): Attempt =>
  async (given) => {
    const [address, body] = [given].flat();
    const input = inputAt(pattern, address);
    const sent = new Request(input.url, { method, body, headers: { "x-import-step": "confirm" } });
    const response = await routes.get(pattern)[method](sent, input);
    return answerOfStatus(response.status, await response.text());
  };

describeTable("pages", PAGES, [...pages.keys()], (pattern, row) => check(row, pattern, showPage(pattern)));

describeTable(
  "server actions",
  ACTIONS,
  actions.map(([name]) => name),
  (name, row) => {
    const action = Object.fromEntries(actions)[name];
    return check(row, {}, async (input) => answerOfOutcome(await action(...[input].flat())), { writes: true });
  },
);

/** The first two have a table each below. The third is next-auth's own, which e2e/accounts.spec.ts signs in through. */
const DISPATCHERS = ["/api/v1/[...path]", "/exports/[file]", "/api/auth/[...nextauth]"];
const handlers = [...routes]
  .filter(([pattern]) => !DISPATCHERS.includes(pattern))
  .flatMap(([pattern, module]) =>
    Object.keys(module).flatMap((name) => (/^[A-Z]+$/.test(name) ? `${name} ${pattern}` : [])),
  );

describeTable("routes", ROUTES, handlers, (name, row) => {
  const [method, pattern] = name.split(" ");
  return check(row, pattern, callRoute(method, pattern), { writes: method !== "GET" });
});

describeTable(
  "the API",
  API,
  ENDPOINTS.map(({ method, path }) => `${method} ${path}`),
  (name, row) => {
    const [method, path] = name.split(" ");
    const attempt: Attempt = async (given, person) => {
      const [address, body] = Array.isArray(given) ? given : [given];
      const reply = await api(`${method} ${address}`, person, body);
      return answerOfStatus(reply.status, JSON.stringify(reply.body));
    };
    return check(row, path, attempt, { writes: method !== "GET" });
  },
);

describeTable("downloads", DOWNLOADS, Object.keys(EXPORTS), (name, row) => {
  // An xlsx holds the same rows as its CSV.
  const format = Object.keys(EXPORTS[name].formats).find((each) => each !== "xlsx");
  const download = callRoute("GET", "/exports/[file]");
  return check(row, "", (query, person) => download(`/exports/${name}.${format}?${query.replace("?", "&")}`, person));
});

test("the frame around every page", () =>
  check({ who: ANYONE }, "/", async () => ({
    verdict: "done",
    shown: JSON.stringify(await payloadOf(createElement(Shell, { children: null }))),
  })));

test("the search for secrets does find them where they belong", async () => {
  request.person = world.people.trader;
  const editor = await showPage("/offers/edit")(`/offers/edit?unit=${UNIT}`, request.person);
  expect(leaksIn(editor, "")).toEqual(expect.arrayContaining([UNIT, "9876543"]));
});
