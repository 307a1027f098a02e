import { defineConfig } from "vite";

/** What runs on plain Node: the command line with its worker, and the API of `lcp-lab/core`. */
export default defineConfig({
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: "node20",
    outDir: "out/node",
    license: { fileName: "THIRD-PARTY-NOTICES.md" },
    rolldownOptions: {
      input: {
        cli: "src-main/cli/index.ts",
        worker: "src-main/jobs/worker.ts",
        core: "src-core/index.ts",
      },
      output: {
        // One CommonJS build serves import and require, so no class exists twice.
        format: "cjs",
        // Node reads and compiles a short ASCII file sooner. Names stay, for stack traces.
        minify: { compress: false, mangle: false, codegen: { asciiOnly: true } },
        entryFileNames: "[name].js",
        chunkFileNames: "[name]-[hash].js",
        banner: ({ name }) => (name === "cli" ? "#!/usr/bin/env node" : ""),
      },
    },
  },
});
