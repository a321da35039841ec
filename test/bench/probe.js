// Loaded ahead of a measured process, and records what it used.
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const STATUS = "/proc/self/status";

process.once("exit", () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  // On Linux maxRSS starts at the size of the parent, which here holds the servers and all their data.
  const peakKb = existsSync(STATUS) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1]) : maxRSS;
  const used = { cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, peakMb: peakKb / 1024 };
  writeFileSync(process.env.BENCH_PROBE_FILE, JSON.stringify(used));
});
