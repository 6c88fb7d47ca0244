import { Link } from "./link.tsx";
import { Menu, type MenuItem } from "./menu.tsx";

/** The week before, a menu of all of them, and the week after. */
export function WeekNav({ weeks }: { weeks: readonly MenuItem[] }) {
  const index = weeks.findIndex(({ isCurrent }) => isCurrent);
  return (
    <nav aria-label="Weeks" className="flex gap-1">
      <Step item={weeks[index - 1]} rel="prev" />
      <Menu
        name="Week"
        label={weeks[index]?.label ?? "Week"}
        items={weeks}
        listClass="-left-10 grid w-72 grid-cols-3"
      />
      <Step item={weeks[index + 1]} rel="next" />
    </nav>
  );
}

function Step({ item, rel }: { item: MenuItem | undefined; rel: "prev" | "next" }) {
  const arrow = (
    <svg viewBox="0 0 12 12" className="size-3 fill-none stroke-current stroke-2" aria-hidden="true">
      <path d={rel === "prev" ? "M8 1 3 6l5 5" : "m4 1 5 5-5 5"} />
    </svg>
  );
  if (!item) return <span className="control opacity-35 print:hidden">{arrow}</span>;
  return (
    <Link
      to={item.to}
      rel={rel}
      aria-label={`${rel === "prev" ? "Previous" : "Next"}: ${item.label}`}
      className="control print:hidden"
    >
      {arrow}
    </Link>
  );
}
