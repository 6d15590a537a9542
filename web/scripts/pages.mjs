// The playground's HTML pages. Each is only a policy, its styles and a script.

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "frame-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

export const PAGES = [
  { name: "index", title: "Pip playground", entry: "playground/page/main.tsx" },
  { name: "table", title: "Card table", entry: "playground/play/tablePage.ts" },
  { name: "report", title: "Playtest report", entry: "playground/play/reportPage.ts" },
  { name: "print", title: "Print the deck", entry: "playground/print/printPage.ts" },
];

export const pageHtml = (/** @type {{ name: string, title: string }} */ { name, title }) =>
  `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
<meta name="color-scheme" content="light dark">
<meta name="referrer" content="no-referrer">
<meta name="description" content="Write, play and share a card game, with nothing to install.">
<title>${title}</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="${name}.css">
<link rel="stylesheet" href="palette.css">
<script defer src="${name}.js"></script>
</head>
<body><noscript>The Pip playground needs JavaScript.</noscript></body>
</html>
`;
