import vue from "@vitejs/plugin-vue";
import { defineConfig } from "electron-vite";
import { desktopRuntime } from "./scripts/runtime/desktop";

const license = { fileName: "THIRD-PARTY-NOTICES.md" };

// The targets are those of the oldest Electron that the app runs on.
const nodeBuild = (entry: string) => ({
  target: "node18",
  externalizeDeps: false,
  license,
  rolldownOptions: { input: { index: entry } },
});

export default defineConfig(({ command }) => {
  if (command === "serve") {
    const { executable, flags } = desktopRuntime(process.cwd());
    process.env.ELECTRON_EXEC_PATH = executable;
    if (flags.includes("--no-sandbox")) process.env.NO_SANDBOX = "1";
  }
  return {
    main: { build: nodeBuild("src-main/index.ts") },
    preload: { build: nodeBuild("src-main/preload.ts") },
    renderer: {
      root: "src-renderer",
      plugins: [vue()],
      build: {
        target: "chrome114",
        minify: true,
        // The content security policy allows no data: URLs.
        assetsInlineLimit: 0,
        // The bundle is read from disk, so its size costs little.
        chunkSizeWarningLimit: 2000,
        license,
        rolldownOptions: { input: "src-renderer/index.html" },
      },
    },
  };
});
