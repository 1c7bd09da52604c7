import { existsSync, readdirSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

const DEBIAN = "/usr/lib/postgresql";
const NEEDED = ["initdb", "pg_ctl", "postgres"];

/** The folder of PostgreSQL's server programs: on PATH, or else Debian's newest. */
export function findBinaries() {
  const onPath = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const debian = (existsSync(DEBIAN) ? readdirSync(DEBIAN) : [])
    .sort((a, b) => Number(b) - Number(a))
    .map((version) => join(DEBIAN, version, "bin"));
  const found = [...onPath, ...debian].find((folder) =>
    NEEDED.every((name) => existsSync(join(folder, name))),
  );
  if (found) return resolve(found);
  throw new Error(
    `The shard tests need PostgreSQL's ${NEEDED.join(", ")}, which are neither on PATH nor under ` +
      `${DEBIAN}. Install the server (on Debian, apt-get install postgresql) or add its folder to PATH.`,
  );
}
