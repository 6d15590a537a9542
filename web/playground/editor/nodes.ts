// The few kinds of node that tooltips are made of. All text stays text.

export type Child = Node | string | null | undefined | false;

export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const node = document.createElement(tag);
  if (className) node.className = className;
  for (const child of children) if (child) node.append(child);
  return node;
}

export function button(className: string, press: () => unknown, ...label: Child[]): HTMLElement {
  const node = element("button", `pip-button ${className}`, ...label);
  node.type = "button";
  node.addEventListener("click", press);
  // The focus stays in the text, and so a phone's keyboard stays open.
  node.addEventListener("mousedown", (event) => event.preventDefault());
  return node;
}

/** Our own words, with code in backticks. */
export function prose(text: string): Child[] {
  return text.split(/`([^`]+)`/).map((part, n) => (n % 2 ? element("code", "", part) : part));
}
