// A short run through every route, for a runtime or a tool that the unit tests do not run in.
const { QUESTIONS } = require("./questions.cjs");
const { sourcesOf } = require("./sources.cjs");

/**
 * Gives the questions that it `asked`, and what was `wrong`.
 * @param load `require`, or a function that calls `import`.
 */
exports.survey = async (load) => {
  const [shortfold, shortfoldAsync] = [await load("shortfold"), await load("shortfold/async")];
  const { explain, max, range, register, sum } = shortfold;
  const report = { asked: [], wrong: [] };

  function check(question, actual, expected) {
    report.asked.push(question);
    const [got, wanted] = [actual, expected].map((value) => `${JSON.stringify(value)} (${value})`);
    if (got !== wanted) report.wrong.push(`${question}: ${got}, not ${wanted}`);
  }

  for (const [source, { make, route, isAsync, of }] of Object.entries(await sourcesOf(load))) {
    const library = isAsync ? shortfoldAsync : shortfold;
    const options = of ? [{ of }] : [];
    if (route) check(`route of ${source}`, explain("max", make(), ...options).route, route);
    for (const [name, question] of Object.entries(QUESTIONS)) {
      const { answer, before = [], after = [], itemsOnly } = question;
      if (of && itemsOnly) continue;
      const actual = await library[name](...before, make(), ...after, ...options);
      check(`${name} of ${source}`, actual, answer);
    }
  }

  const zeros = new Float64Array(5000);
  const cancelling = zeros.with(0, 1e100).with(9, 1).with(3000, -1e100);
  check("exact sum", [sum(cancelling), sum([...cancelling])], [1, 1]);
  check("NaN", max(zeros.with(777, Number.NaN)), Number.NaN);
  check("strings", max(["b", "c", "a"]), "c");
  check("bigints", `${sum(new BigInt64Array(5000).fill(2n ** 62n))}`, `${5000n * 2n ** 62n}`);

  const rows = [3, 8, 4].map((v) => ({ odd: v % 2, v }));
  const plan = (r) => ({ mean: r.mean({ of: "v" }), max: r.max({ of: "v" }) });
  for (const [route, library] of Object.entries({ plain: shortfold, async: shortfoldAsync })) {
    check(`${route} summary`, await library.summarize(rows, plan), { mean: 5, max: 8 });
    const groups = await library.summarizeBy(rows, "odd", plan);
    check(`${route} groups`, groups.get(0), { mean: 6, max: 8 });
    const windows = [];
    for await (const { mean } of library.rolling(rows, 2, plan)) windows.push(mean);
    check(`${route} windows`, windows, [3, 5.5, 6]);
  }

  class Bitmap {
    size = 1;
    maximum = () => 7;
  }
  register(Bitmap, (await load("shortfold/adapters")).roaringBitmap);
  check("adapter", [max(new Bitmap()), await shortfoldAsync.max(new Bitmap())], [7, 7]);
  (await load("shortfold/testing")).checkLaws(range(5));
  return report;
};
