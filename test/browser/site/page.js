// The page's own script makes the calls, since code sent by the debugger is exempt from the policy.
import { survey } from "./survey.js";

function surveyInWorker() {
  return new Promise((resolve, reject) => {
    const worker = new Worker("worker.js", { type: "module" });
    worker.onmessage = ({ data }) => (data instanceof Error ? reject(data) : resolve(data));
    worker.onerror = ({ message }) => reject(new Error(message ?? "the worker did not load"));
  });
}

globalThis.report = location.search === "?worker" ? surveyInWorker() : survey();
