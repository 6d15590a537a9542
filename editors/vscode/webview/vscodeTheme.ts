import "./vscodeTheme.css";

/** VS Code says how a page should look with classes on its body, which change with the settings. */
export function followTheme(): void {
  const { body, documentElement: root } = document;
  const update = () => {
    const kind = ["high-contrast", "light"].find((it) => body.classList.contains(`vscode-${it}`));
    root.dataset.theme = kind ?? "dark";
    root.dataset.motion = body.classList.contains("vscode-reduce-motion") ? "reduced" : "full";
  };
  new MutationObserver(update).observe(body, { attributeFilter: ["class"] });
  update();
}
