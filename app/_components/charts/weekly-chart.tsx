import type { ComponentProps } from "react";
import { range } from "@/lib/collections.ts";
import type { Calendar } from "@/lib/season/calendar.ts";
import { LineChart } from "./line-chart.tsx";
import { SeriesTable } from "./series-table.tsx";

export function weekSteps({ finalWeek }: Calendar, lastWeek: number): string[] {
  return range(1, lastWeek).map((week) => (week === 1 ? "Pre" : week === finalWeek ? "Final" : String(week)));
}

/** Labelled lines with one value per weekly table from the preseason on, and the same figures as a table. */
export function WeeklyChart({
  calendar,
  ...chart
}: { calendar: Calendar } & Omit<ComponentProps<typeof LineChart>, "steps">) {
  const { description, series, format } = chart;
  const steps = weekSteps(calendar, Math.max(...series.map(({ values }) => values.length)));
  return (
    <figure>
      <LineChart steps={steps} {...chart} />
      <SeriesTable caption={description} stepName="Week" steps={steps} series={series} format={format} />
    </figure>
  );
}
