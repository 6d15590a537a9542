const PATHS = {
  bin: "M4 7h16M9.5 7V4h5v3M6 7l1 13h10l1-13M10 11v5M14 11v5",
  cards: "M10 4h10v15H10zM10 6.5 3.5 8.5l3.6 12 5-1.5",
  chart: "M5 20v-7M12 20V4M19 20V9",
  check: "m5 12.5 4.5 4.5L19 7.5",
  close: "m6 6 12 12M18 6 6 18",
  code: "m8 7-5 5 5 5M16 7l5 5-5 5",
  copy: "M9 9h11v11H9zM15 5V4H4v11h1",
  download: "M12 4v11M7 10.5l5 5 5-5M5 20h14",
  folder: "M3 5h6l2 3h10v11H3z",
  format: "M4 6h16M9 12h11M9 18h7",
  grid: "M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z",
  help: "M12 2.5a9.5 9.5 0 1 0 .01 0M9.3 9.5a2.7 2.7 0 1 1 4 2.4c-.8 .5-1.3 1-1.3 1.9M12 17v.01",
  pencil: "m4 20 1-4.5L16.5 4 20 7.5 8.5 19zM14 6.5l3.5 3.5",
  play: "M7 4.5v15l12-7.5z",
  print: "M7 8V3h10v5M7 17H3V8h18v9h-4M7 13h10v8H7z",
  share: "M12 15V3M7.5 7.5 12 3l4.5 4.5M5 12v8h14v-8",
  stop: "M6.5 6.5h11v11h-11z",
  warning: "M12 3.5 2.5 20h19zM12 10v4.5M12 17.3v.01",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class={`icon ${name}-icon`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface ButtonProps {
  icon: IconName;
  label: string;
  onClick: () => void;
}

export function IconButton({ icon, label, onClick }: ButtonProps) {
  return (
    <button class="quiet square" aria-label={label} title={label} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}

/** A narrow page may leave its label to screen readers. */
export function Tool(props: ButtonProps & { kind?: string; hint?: string }) {
  const { icon, label, onClick, kind = "quiet", hint = label } = props;
  return (
    <button class={`tool ${kind}`} title={hint} onClick={onClick}>
      <Icon name={icon} />
      <span>{label}</span>
    </button>
  );
}
