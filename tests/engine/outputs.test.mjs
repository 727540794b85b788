// The types and the reference come from each model's table, so what the engine returns must be what the table says.

import assert from "node:assert/strict";
import { test } from "node:test";
import { cases, engine } from "../support/engine.mjs";

const PLAIN = { number: "number", boolean: "boolean", text: "string" };
const models = engine.describe();

function assertShape(value, field, path) {
  if (value === undefined) return assert.ok(!field.required, `${path} is missing`);
  if (value === null) return assert.ok(field.nullable, `${path} is null`);
  if (field.type in PLAIN) return assert.equal(typeof value, PLAIN[field.type], path);
  if (field.type === "choice")
    return assert.ok(
      field.choices.some((choice) => choice.value === value),
      path,
    );
  if (field.type === "list") assert.ok(Array.isArray(value), path);
  if (field.element) return Object.values(value).forEach((one) => assertShape(one, field.element, `${path}[]`));
  if (field.type !== "group") return;
  const undescribed = Object.keys(value).filter((key) => !field.fields.some((member) => member.key === key));
  assert.deepEqual(undescribed, [], `${path} has members that its table lacks`);
  for (const member of field.fields) assertShape(value[member.key], member, `${path}.${member.key}`);
}

for (const { name, result: members, curves } of models) {
  test(`${name}: results and charts have the shape in its table`, () => {
    const outcome = ["model", "status", "messages", "proof"].map((key) => ({ key, type: "object", nullable: true }));
    const whole = { type: "group", fields: [...outcome, ...members] };
    const drawn = new Set();
    for (const [index, { id, scenario }] of cases.filter((one) => one.scenario?.model === name).entries()) {
      const result = engine.solve(scenario);
      if (!result.model) continue;
      assertShape(result, whole, id);
      assertShape(engine.evaluate(scenario, result), whole, `${id}, evaluated`);
      for (const { key, fields } of curves.filter((curve) => index % 4 === 0 || !drawn.has(curve.key))) {
        const { data } = engine.curve(scenario, result, key, {});
        if (data) assertShape(data, fields[1], `${id}, ${key}`);
        if (data) drawn.add(key);
      }
    }
    assert.deepEqual([...drawn].sort(), curves.map(({ key }) => key).sort());
    const { scenario } = cases.find((one) => one.scenario?.model === name && !one.expect.status);
    const known = engine.curve(scenario, engine.solve(scenario), "", {});
    assert.equal(
      /Known: (.*)\.$/.exec(known.messages[0].text)[1].split(", ").length,
      curves.length,
      "a chart is not in the table",
    );
  });
}
