import type { ComponentProps } from "react";
import { range } from "@/lib/collections.ts";
import type { Calendar } from "@/lib/season/calendar.ts";
import { LineChart } from "./line-chart.tsx";
import { SeriesTable } from "./series-table.tsx";

type Chart = ComponentProps<typeof LineChart>;

export function weekSteps({ finalWeek }: Calendar, lastWeek: number): string[] {
  return range(1, lastWeek).map((week) => (week === 1 ? "Pre" : week === finalWeek ? "Final" : String(week)));
}

/** Labelled lines, and the same figures as a table. */
export function ChartWithFigures({ stepName, ...chart }: Chart & { stepName: string }) {
  const { description, steps, series, format } = chart;
  return (
    <figure>
      <LineChart {...chart} />
      <SeriesTable caption={description} stepName={stepName} steps={steps} series={series} format={format} />
    </figure>
  );
}

/** One value per weekly table, from the preseason on. */
export function WeeklyChart({ calendar, ...chart }: { calendar: Calendar } & Omit<Chart, "steps">) {
  const steps = weekSteps(calendar, Math.max(...chart.series.map(({ values }) => values.length)));
  return <ChartWithFigures stepName="Week" steps={steps} {...chart} />;
}
