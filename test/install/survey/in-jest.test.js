const { survey } = require("./survey.cjs");

test("the survey finds nothing wrong", async () => {
  const { asked, wrong } = await survey(require);
  expect(wrong).toEqual([]);
  expect(asked).toContain("max of SQL table");
}, 60_000);
