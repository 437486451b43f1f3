import uPlot from "uplot";
import { download, fileStem } from "../../../platform/files";
import { Chart, chartAxis } from "../../../ui/chart";
import { button } from "../../../ui/controls";
import { h, setText } from "../../../ui/dom";
import { icons } from "../../../ui/icons";
import { token } from "../../../ui/theme";
import { asCSV, asPicture, type Curve, type Plot } from "./saving";

/** A titled chart whose curves need not share their x values, and which saves as CSV or as a picture. */
export class ChartCard {
  readonly element: HTMLElement;
  private readonly heading = h("h2");
  private readonly note = h("p", { class: "hint" });
  private chart?: Chart;
  private plot?: Plot;
  private layout = "";

  constructor(testID: string) {
    const save = (label: string, task: (plot: Plot, chart: Chart) => unknown) =>
      button(label, () => this.plot && this.chart && task(this.plot, this.chart), {
        icon: icons.download,
        kind: "quiet",
        title: `Save the chart as ${label}`,
      });
    const csv = save("CSV", (plot) => download(`${fileStem(plot.title)}.csv`, asCSV(plot), "text/csv"));
    const png = save("PNG", async (plot, chart) =>
      download(`${fileStem(plot.title)}.png`, await asPicture(plot, chart.plot.ctx.canvas), "image/png"),
    );
    const head = h("div", { class: "spread" }, this.heading, h("div", { class: "saves" }, csv, png));
    this.element = h("div", { class: "chart-card", "data-testid": testID }, head, this.note);
  }

  show(plot: Plot): void {
    this.plot = plot;
    setText(this.heading, plot.title);
    setText(this.note, plot.note ?? "");
    const layout = JSON.stringify([plot.title, plot.x, plot.curves.map(({ label }) => label)]);
    if (layout !== this.layout || !this.chart) {
      this.chart?.destroy();
      [this.chart, this.layout] = [this.build(plot), layout];
      this.note.before(this.chart.element);
    }
    const edges = plot.curves.flatMap(({ x, y, deviation }) =>
      deviation
        ? [1, -1].map((side) => ({ x, y: y.map((mean, index) => (mean ?? 0) + side * (deviation[index] ?? 0)) }))
        : [],
    );
    const tables = [...plot.curves, ...edges].map(({ x, y }): uPlot.AlignedData => [x, y]);
    this.chart.setData(tables.length > 0 ? uPlot.join(tables) : [[]]);
  }

  private build({ title, x, curves }: Plot): Chart {
    const banded = curves.filter(({ deviation }) => deviation);
    const edge = { label: "Deviation", width: 0, spanGaps: true, class: "band-edge" };
    const bands = banded.map(({ color }, index): uPlot.Band => {
      const upper = curves.length + 1 + 2 * index;
      return { series: [upper, upper + 1], fill: () => `${token(color)}2e` };
    });
    const font = `${Math.round(0.8125 * Number.parseFloat(getComputedStyle(document.documentElement).fontSize))}px ${token("--font")}`;
    return new Chart({
      description: `${title}, against ${x.toLowerCase()}`,
      x,
      series: [...curves.map(seriesOf), ...banded.flatMap(() => [edge, edge])],
      extra: {
        bands,
        padding: [10, 28, 0, 0],
        axes: [
          chartAxis({ font, labelFont: font, label: x, labelSize: 20, size: 28, space: 80 }),
          chartAxis({ font, size: 56, space: 30 }),
        ],
        hooks: { draw: [(plot) => this.drawBoundary(plot, font)] },
      },
    });
  }

  private drawBoundary(plot: uPlot, font: string): void {
    const boundary = this.plot?.boundary;
    if (!boundary) return;
    const { ctx, bbox } = plot;
    const at = plot.valToPos(boundary.x, "x", true);
    ctx.save();
    ctx.fillStyle = token("--text");
    ctx.fillRect(at - devicePixelRatio, bbox.top, 2 * devicePixelRatio, bbox.height);
    const toTheLeft = at > bbox.left + bbox.width / 2;
    ctx.translate(at, bbox.top + bbox.height);
    ctx.scale(devicePixelRatio, devicePixelRatio);
    [ctx.font, ctx.textAlign, ctx.textBaseline] = [font, toTheLeft ? "right" : "left", "bottom"];
    ctx.fillText(boundary.label, toTheLeft ? -6 : 6, -3);
    ctx.restore();
  }
}

function seriesOf({ label, color, dash, dots, auto }: Curve): uPlot.Series & { label: string; color: string } {
  const points = {
    show: dots !== undefined,
    size: 8,
    fill: () => token(dots === "hollow" ? "--surface" : color),
    width: 1.5,
  };
  const scattered = dots === "filled" || dots === "hollow";
  return {
    label,
    color,
    dash,
    class: scattered ? dots : dash && ((dash[0] ?? 0) > 2 ? "dashed" : "dotted"),
    points,
    auto: auto ?? true,
    width: 2.5,
    spanGaps: true,
    ...(scattered && { paths: () => null }),
  };
}
