import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { h } from "./dom";
import { formatNumber } from "./format";
import { onThemeChange, token } from "./theme";

export interface ChartOptions {
  /** What a screen reader says for the picture. */
  description: string;
  x: string;
  /** `color` is a token such as "--series-1"; the rest goes to uPlot. */
  series: (uPlot.Series & { label: string; color?: string })[];
  /** Replaces any of uPlot's options, to add bands, hooks or scales. */
  extra?: Partial<uPlot.Options>;
}

/** A uPlot chart that follows the theme and fills `element`, whose height CSS sets. It rests while hidden. */
export class Chart {
  readonly element = h("div", { class: "chart" });
  readonly plot: uPlot;
  private readonly area: HTMLElement;
  private waiting?: uPlot.AlignedData;
  private readonly sizes = new ResizeObserver(() => this.resize());
  private readonly stopTheme = onThemeChange(() => this.plot.redraw(false, true));

  constructor({ description, x, series, extra }: ChartOptions) {
    const legend = h("div", { class: "chart-legend" });
    this.area = h("div", { class: "chart-area", role: "img", "aria-label": description });
    this.element.append(this.area, legend);
    const value = (_: uPlot, number: number | null) => (number === null ? "" : formatNumber(number));
    const colorOf = (index: number) => series[index]?.color ?? `--series-${(index % 6) + 1}`;
    const lines = series.map(({ color: _, ...line }, index): uPlot.Series => {
      const stroke = () => token(colorOf(index));
      return { stroke, width: 2, points: { show: false }, value, ...line };
    });
    const options: uPlot.Options = {
      width: 300,
      height: 120,
      padding: [10, 20, 0, 0],
      scales: { x: { time: false } },
      cursor: { y: false, drag: { x: false, y: false } },
      legend: {
        mount: (_, table) => legend.append(table),
        markers: { stroke: (_, index) => `var(${colorOf(index - 1)})` },
      },
      axes: [chartAxis({ size: 26, space: 80 }), chartAxis({ size: 56, space: 24 })],
      series: [{ label: x, value }, ...lines],
      ...extra,
    };
    this.plot = new uPlot(options, [[], ...series.map(() => [])], this.area);
    this.sizes.observe(this.area);
  }

  /** Takes the x values, then one list for each series. */
  setData(data: uPlot.AlignedData): void {
    this.waiting = this.area.offsetParent ? undefined : data;
    if (!this.waiting) this.plot.setData(data);
  }

  destroy(): void {
    this.sizes.disconnect();
    this.stopTheme();
    this.plot.destroy();
    this.element.remove();
  }

  private resize(): void {
    const { clientWidth: width, clientHeight: height } = this.area;
    if (width === 0 || height === 0) return;
    this.plot.setSize({ width, height });
    if (this.waiting) this.setData(this.waiting);
  }
}

/** An axis in the theme's colours. */
export function chartAxis(options: uPlot.Axis = {}): uPlot.Axis {
  return {
    font: `12px ${token("--font")}`,
    labelFont: `12px ${token("--font")}`,
    stroke: () => token("--text-muted"),
    grid: { stroke: () => token("--line"), width: 1 },
    ticks: { show: false },
    values: (_, ticks) => ticks.map((tick) => (tick === null ? "" : formatNumber(tick))),
    ...options,
  };
}
