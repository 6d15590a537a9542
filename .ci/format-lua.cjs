// StyLua's command needs a download or a long build, but its library on npm needs neither.
// Usage, with that library on NODE_PATH: node .ci/format-lua.cjs [--check] FILE...

const fs = require("node:fs");
const { Config, IndentType, OutputVerification, formatCode } = require("@johnnymorganz/stylua");

const words = process.argv.slice(2);
for (const file of words.filter((word) => word !== "--check")) {
  const config = Object.assign(Config.new(), { indent_type: IndentType.Spaces, indent_width: 2 });
  const text = fs.readFileSync(file, "utf8");
  const formatted = formatCode(text, config, undefined, OutputVerification.Full);
  if (formatted !== text && words.includes("--check")) {
    console.error(`${file} is not formatted; run this again without --check`);
    process.exitCode = 1;
  } else if (formatted !== text) {
    fs.writeFileSync(file, formatted);
  }
}
