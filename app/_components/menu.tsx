import { Link } from "./link.tsx";

export interface MenuItem {
  label: string;
  to: string;
  isCurrent: boolean;
}

interface Props {
  label: string;
  /** What is being chosen, for those who cannot see where the menu stands. */
  name: string;
  items: readonly MenuItem[];
  buttonClass?: string;
  listClass: string;
}

export function Menu({ label, name, items, buttonClass = "control font-bold", listClass }: Props) {
  return (
    <details className="menu">
      <summary className={buttonClass}>
        <span className="sr-only">{name}: </span>
        {label}
      </summary>
      <div className={listClass}>
        {items.map(({ label, to, isCurrent }) => (
          <Link key={to} to={to} className="menu-item" aria-current={isCurrent || undefined}>
            {label}
          </Link>
        ))}
      </div>
    </details>
  );
}
