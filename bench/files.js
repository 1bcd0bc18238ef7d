// Times `formloom/files` on a generated file in the manner of Helm values, or on the YAML or JSON file that is named.
import { readFileSync } from "node:fs";
import { openFile } from "../dist/esm/entries/files.js";

const RUNS = 40;

const section = (index) => `# Settings of service ${index}.
service${index}:
  # Whether it runs.
  enabled: true
  image:
    repository: example.test/service-${index}
    tag: "1.${index}" # Pinned.
  resources: {}
  ports:
    - name: http
      port: ${8000 + index}
  args: [--verbose, --port]
  script: |
    echo ${index}

`;

const [path] = process.argv.slice(2);
const text = path ? readFileSync(path, "utf8") : Array.from({ length: 200 }, (_, index) => section(index)).join("");
const open = () => openFile(text, { name: path ?? "values.yaml" });

function median(work) {
  const times = Array.from({ length: RUNS }, (_, run) => {
    const start = performance.now();
    work(run);
    return performance.now() - start;
  });
  return `${times.sort((a, b) => a - b)[RUNS / 2].toFixed(1)} ms`;
}

const file = open();
console.log(`${text.split("\n").length - 1} lines`);
console.log(`open: ${median(open)}`);
console.log(`write: ${median((run) => file.write({ ...file.data, typed: "x".repeat(run) }))}`);
