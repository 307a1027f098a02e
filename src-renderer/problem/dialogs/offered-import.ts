import { shallowRef } from "vue";
import type { ImportPreview } from "../../../src-core/protocol/channels";
import { listen } from "../../bridge/call";

/** What was read from a file, a drop or a paste, while it waits for the user's decision. */
export const offeredImport = shallowRef<ImportPreview | null>(null);

listen("import", (preview) => (offeredImport.value = preview));
