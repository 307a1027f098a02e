import type { Configuration } from "electron-builder";

/** The installers. electron-builder downloads the official Electron for them. */
export default {
  appId: "org.lcplab.app",
  artifactName: "${name}-${version}-${os}-${arch}.${ext}",
  files: ["out/{main,preload,renderer}/**", "LICENSE"],
  extraResources: [{ from: "out", to: "notices", filter: "{main,preload,renderer}/*.md" }],
  // Electron is a dependency for those who install with npm, but no part of the app's own files.
  extraMetadata: { dependencies: null, desktopName: "lcp-lab.desktop" },
  // Everything is bundled, so there is no node_modules to rebuild or to copy.
  beforeBuild: () => false,
  publish: null,
  fileAssociations: {
    ext: "lcplab",
    name: "LCP Lab experiment",
    mimeType: "application/x-lcplab",
    role: "Editor",
  },
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    // Setting a fuse breaks the signature without which Apple silicon runs nothing.
    resetAdHocDarwinSignature: true,
  },
  linux: { target: "AppImage", category: "Education;Science;Math" },
  // By default the menu entry would pass --no-sandbox.
  appImage: { executableArgs: [] },
  mac: { target: "dmg", category: "public.app-category.education" },
  win: { target: "nsis" },
  // electron-builder registers file types only in an install for all users.
  nsis: { perMachine: true },
} satisfies Configuration;
