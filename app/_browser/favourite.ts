import { all } from "./dom.ts";
import { onStateChange, readFavourite, toggleFavourite } from "./state.ts";

export function markFavourites(): void {
  const buttons = all("[data-favourite]");
  const mark = () => {
    const favourite = readFavourite();
    for (const button of buttons) {
      const isChosen = String(button.dataset.favourite === favourite);
      if (button.getAttribute("aria-pressed") !== isChosen) button.setAttribute("aria-pressed", isChosen);
    }
  };
  for (const button of buttons) button.addEventListener("click", () => toggleFavourite(button.dataset.favourite ?? ""));
  onStateChange(mark);
  mark();
}
