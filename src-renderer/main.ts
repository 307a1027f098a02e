import "@fontsource-variable/inter/index.css";
import "@fontsource/stix-two-math/latin.css";
import "@fontsource/stix-two-text/400.css";
import "@fontsource/stix-two-text/400-italic.css";
import "@fontsource/stix-two-text/600.css";
import "./styles/theme.css";
import "./styles/base.css";
import "./styles/controls.css";
import { createPinia } from "pinia";
import { createApp } from "vue";
import AppShell from "./shell/AppShell.vue";
import { useExperiment } from "./stores/experiment";
import { useNotices } from "./stores/notices";

const app = createApp(AppShell).use(createPinia());
const notices = useNotices();
app.config.errorHandler = notices.fail;
window.addEventListener("unhandledrejection", ({ reason }) => notices.fail(reason));

void useExperiment()
  .start()
  .then(() => app.mount("#app"));
