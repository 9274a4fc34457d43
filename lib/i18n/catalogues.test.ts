import { readFileSync, readdirSync } from "node:fs";
import { IntlMessageFormat } from "intl-messageformat";
import ts from "typescript";
import { expect, test } from "vitest";
import { fill, translator } from "./text";

/** Every `[Spanish, English]` pair given to `defineMessages`, wherever it is. */
function pairs() {
  const files = ["app", "components", "lib"].flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => /(?<!\.test)\.tsx?$/.test(name))
      .map((name) => `${folder}/${name}`),
  );
  const found = [];
  for (const file of files) {
    const visit = (node) => {
      if (ts.isCallExpression(node) && node.expression.text === "defineMessages") {
        for (const { name, initializer } of node.arguments[0].properties ?? []) {
          const texts = initializer?.elements?.map((element) => element.text);
          if (texts?.every((text) => text !== undefined)) found.push({ where: `${file} ${name.text}`, texts });
        }
      }
      ts.forEachChild(node, visit);
    };
    const source = readFileSync(file, "utf8");
    if (source.includes("defineMessages")) visit(ts.createSourceFile(file, source, ts.ScriptTarget.Latest));
  }
  return found;
}

function placeholders(elements) {
  return elements.flatMap((element) => {
    const nested = Object.values(element.options ?? {}).flatMap((option) => placeholders(option.value));
    return element.type === 0 || element.value === undefined ? nested : [element.value, ...nested];
  });
}

test("each message parses, and asks for the same values in both languages", () => {
  const all = pairs();
  expect(all.length).toBeGreaterThan(500);
  const asked = (text) =>
    [...new Set(placeholders(new IntlMessageFormat(text, "en", undefined, { ignoreTag: true }).getAst()))]
      .sort()
      .join();
  expect(all.filter(({ texts: [es, en] }) => asked(es) !== asked(en)).map(({ where }) => where)).toEqual([]);
});

test("a user's text is never read as a message", () => {
  const filled = fill({ es: "Motivo: {reason}", en: "Reason: {reason}" }, { reason: "{count} <b>'{'" });
  expect(translator("en")(filled)).toBe("Reason: {count} <b>'{'");
});
