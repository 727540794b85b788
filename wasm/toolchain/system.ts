// Installs the system packages that a task needs, or says how to.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { announce, onPath, run, SetupError } from "./shell.ts";

interface Need {
  debian: string;
  /** Present when this is on the PATH; otherwise when Debian lists the package as installed. */
  command?: string;
  /** How to get it off Debian. Libraries have none, because CMake fetches them there. */
  elsewhere?: string;
}

const NEEDS = {
  build: [
    { debian: "cmake", command: "cmake", elsewhere: "brew install cmake" },
    { debian: "ninja-build", command: "ninja", elsewhere: "brew install ninja" },
    { debian: "emscripten", command: "emcmake", elsewhere: "brew install emscripten" },
    { debian: "libeigen3-dev" },
    { debian: "libboost-dev" },
    { debian: "nlohmann-json3-dev" },
  ],
  native: [{ debian: "g++", command: "c++", elsewhere: "xcode-select --install" }, { debian: "catch2" }],
  browser: [
    { debian: "chromium", command: process.env.CHROMIUM ? "node" : "chromium", elsewhere: "export CHROMIUM=<path>" },
  ],
  lint: [
    { debian: "clang-format", command: "clang-format", elsewhere: "brew install clang-format" },
    { debian: "clang-tidy", command: "clang-tidy", elsewhere: "brew install llvm" },
  ],
  bench: [{ debian: "python3-scipy" }],
} satisfies Record<string, Need[]>;

// Further browsers, whose tests are skipped without them, and two things that only save time.
const EXTRAS = ["firefox-esr", "webkit2gtk-driver", "xvfb", "chromium-headless-shell", "ccache"];

export const onDebian = existsSync("/etc/debian_version");

function isPresent({ debian, command }: Need): boolean {
  if (command) return onPath(command) !== undefined;
  if (!onDebian) return true;
  return spawnSync("dpkg-query", ["-W", "-f=${db:Status-Status}", debian], { encoding: "utf8" }).stdout === "installed";
}

export function install(...groups: (keyof typeof NEEDS)[]): void {
  const missing = groups.flatMap((group): Need[] => NEEDS[group]).filter((need) => !isPresent(need));
  if (missing.length === 0) return;
  const names = missing.map((need) => need.debian);
  if (!onDebian) {
    const commands = missing.map((need) => `  ${need.elsewhere}`).join("\n");
    throw new SetupError(`Missing: ${names.join(", ")}. Use your system's package manager. On macOS:\n${commands}`);
  }
  aptInstall(names);
}

/** Installs those that this system's apt has. Ubuntu's lacks some. */
export function installExtras(): void {
  const missing = EXTRAS.filter((debian) => !isPresent({ debian }));
  if (missing.length > 0) aptInstall(missing, (name) => spawnSync("apt-get", ["install", "-s", name]).status === 0);
}

function aptInstall(names: string[], isWanted: (name: string) => boolean = () => true): void {
  const installing = ["install", "-y", "--no-install-recommends"];
  // Without a terminal, sudo must not wait for a password.
  const sudo = process.getuid?.() === 0 ? [] : ["sudo", ...(process.stdin.isTTY ? [] : ["-n"])];
  const apt = (...args: string[]) => run("env", [...sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", ...args]);
  announce(`Installing ${names.join(", ")}`);
  try {
    apt("update");
    apt(...installing, ...names.filter(isWanted));
  } catch {
    const command = `sudo apt-get update && sudo apt-get ${[...installing, ...names].join(" ")}`;
    throw new SetupError(`Could not install. Run this, then try again:\n  ${command}`);
  }
}
