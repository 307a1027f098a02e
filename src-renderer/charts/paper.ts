import type { ChartConfiguration, Plugin } from "chart.js";
import { call } from "../bridge/call";
import { Chart } from "../shared/chart";
import { paperPalette, type Palette } from "../shared/palette";
import { useNotices } from "../stores/notices";

/** A chart that is to be read away from the app. */
export interface Figure {
  readonly title: string;
  readonly notes: readonly string[];
  chart(palette: Palette): ChartConfiguration;
}

const [WIDTH, HEIGHT, PIXEL_RATIO] = [800, 480, 2.5];
const LINE_HEIGHT = 16;
/** A line of at most 120 characters, broken at a space where there is one. */
const LINE = /\S.{0,119}(?=\s|$)|\S{120}/g;

/** Draws a figure on white, at a fixed size, whatever the window's size and theme. */
export function drawOnPaper({ title, notes, chart }: Figure): HTMLCanvasElement {
  const palette = paperPalette();
  const { options, ...config } = chart(palette);
  const lines = notes.flatMap((note) => note.match(LINE) ?? []);
  const legendRows = config.data.datasets.filter(({ label }) => label).length / 2;
  const canvas = document.createElement("canvas");
  canvas.width = WIDTH;
  canvas.height = HEIGHT + LINE_HEIGHT * Math.round(lines.length + legendRows);
  const background: Plugin = {
    id: "background",
    beforeDraw({ ctx, width, height }) {
      ctx.fillStyle = palette.paper;
      ctx.fillRect(0, 0, width, height);
    },
  };
  const drawn = new Chart(canvas, {
    ...config,
    plugins: [background, ...(config.plugins ?? [])],
    options: {
      ...options,
      responsive: false,
      devicePixelRatio: PIXEL_RATIO,
      layout: { padding: { left: 16, right: 24, top: 6, bottom: 12 } },
      plugins: {
        ...options?.plugins,
        title: {
          display: true,
          text: title,
          align: "start",
          color: palette.text,
          font: { size: 15 },
        },
        subtitle: {
          display: lines.length > 0,
          text: lines,
          position: "bottom",
          align: "start",
          color: palette.muted,
          font: { size: 11, lineHeight: `${LINE_HEIGHT}px` },
          padding: { top: 8 },
        },
      },
    },
  });
  // Chart.js clears its canvas when it lets go of it.
  const copy = Object.assign(document.createElement("canvas"), {
    width: canvas.width,
    height: canvas.height,
  });
  copy.getContext("2d")?.drawImage(canvas, 0, 0);
  drawn.destroy();
  return copy;
}

export async function savePng(figure: Figure): Promise<void> {
  const image = await new Promise<Blob | null>((done) => drawOnPaper(figure).toBlob(done));
  if (!image) throw new Error("the chart could not be turned into an image");
  const bytes = new Uint8Array(await image.arrayBuffer());
  useNotices().exported(await call("export:png", { name: figure.title, bytes }));
}

export async function saveCsv(name: string, text: string): Promise<void> {
  useNotices().exported(await call("export:csv", { name, text }));
}
