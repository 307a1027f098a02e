import { Chart, registerables } from "chart.js";

Chart.register(...registerables);
Chart.defaults.animation = false;
Chart.defaults.maintainAspectRatio = false;
Chart.defaults.locale = "en-US";
Chart.defaults.font.family = '"Inter Variable", "STIX Two Math", sans-serif';

/** Chart.js, with the settings that all charts share. */
export { Chart };
