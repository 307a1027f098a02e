import { spawnSync } from "node:child_process";
import { SetupError } from "./setup-error";

/** Debian's packages for what GTK does not bring along. Newer releases renamed ALSA's. */
const PACKAGES: readonly (readonly [RegExp, string])[] = [
  [/^Xvfb$/, "xvfb"],
  [/^lib(nss|nspr|smime)/, "libnss3"],
  [/^lib(gbm|drm)/, "libgbm1"],
  [/^libasound/, "libasound2t64 | libasound2"],
  [/^libudev/, "libudev1"],
];
const GTK = "libgtk-3-0";

export const isRoot = (): boolean => process.getuid?.() === 0;

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform !== "linux" || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

/**
 * Sees to it that Linux has the libraries of `executable`, and the `programs`.
 * Root on Debian gets them installed; anyone else is told how.
 */
export function ensureSystemPackages(executable: string, programs: readonly string[]): void {
  if (process.platform !== "linux") return;
  const findMissing = (): string[] => [
    ...missingLibraries(executable),
    ...programs.filter((program) => !hasProgram(program)),
  ];
  if (isRoot() && hasProgram("apt-get")) install(findMissing());
  const missing = findMissing();
  if (missing.length === 0) return;
  const advice = hasProgram("apt-get")
    ? `Run:\n  sudo sh -c 'apt-get update && apt-get satisfy "${debianPackages(missing)}"'`
    : "Install the packages of your distribution that provide them.";
  throw new SetupError(`This system lacks ${missing.join(", ")}. ${advice}`);
}

function missingLibraries(executable: string): string[] {
  const { stdout } = spawnSync("ldd", [executable], { encoding: "utf8" });
  return [...new Set(stdout?.match(/\S+(?= => not found)/g))];
}

function hasProgram(name: string): boolean {
  return spawnSync("sh", ["-c", 'command -v "$0"', name]).status === 0;
}

function debianPackages(missing: readonly string[]): string {
  const names = missing.map((item) => PACKAGES.find(([pattern]) => pattern.test(item))?.[1] ?? GTK);
  return [...new Set(names)].join(", ");
}

function install(missing: readonly string[]): void {
  if (missing.length === 0) return;
  const packages = debianPackages(missing);
  console.error(`Installing system packages: ${packages}…`);
  for (const command of [["update"], ["satisfy", "--yes", "--no-install-recommends", packages]]) {
    spawnSync("apt-get", ["-qq", "-o", "DPkg::Lock::Timeout=120", ...command], {
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
      stdio: ["ignore", "ignore", "inherit"],
    });
  }
}
