// Runs the commands that it is given at the same time, since each check keeps only one core busy. Fails if any does.
import { spawn } from "node:child_process";

for (const command of process.argv.slice(2)) {
  spawn(command, { shell: true, stdio: "inherit" }).on("close", (code) => {
    if (code !== 0) process.exitCode = 1;
  });
}
