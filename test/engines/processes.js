// Starts the programs that a browser needs, and ends them again.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Programs that share a new home folder and a time zone. `stop` ends them all and removes the folder. */
export async function processes(timeZone) {
  const home = await mkdtemp(join(tmpdir(), "formloom-engine-"));
  // The language decides the order of the parts in a native date control.
  const shared = { PATH: process.env.PATH, HOME: home, TZ: timeZone, LANG: "en_US.UTF-8" };
  const children = [];
  return {
    home,
    env: shared,

    async start(command, args, env) {
      const child = spawn(command, args, { env: { ...shared, ...env }, stdio: ["ignore", "pipe", "pipe"] });
      await once(child, "spawn").catch((cause) => {
        throw new Error(`Could not start ${command}. Debian: apt-get install firefox-esr webkit2gtk-driver xvfb`, {
          cause,
        });
      });
      children.unshift({ child, exited: once(child, "exit") });
      let output = "";
      for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
      return { output: () => output };
    },

    async stop() {
      for (const { child, exited } of children) {
        child.kill();
        await exited;
        child.stdout.destroy();
        child.stderr.destroy();
      }
      await rm(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
