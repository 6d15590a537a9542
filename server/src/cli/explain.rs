//! `pip-lsp explain`. The reference page is itself the table, so the two cannot drift apart.

use std::io::Write;

use anstyle::Style;
use pip_analysis::{closest, quote};

use super::outcome::{Failure, Status};

const PAGE: &str = include_str!("../../../docs/diagnostics.md");

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// As in `error[type-mismatch]`. Without one, all codes are listed.
    code: Option<String>,
}

struct Entry {
    /// "error", "warning", "fault" or "hint".
    kind: String,
    code: &'static str,
    text: &'static str,
}

fn entries() -> impl Iterator<Item = Entry> {
    PAGE.split("\n## ").skip(1).flat_map(|section| {
        let kind = section.lines().next().unwrap_or_default().trim_end_matches('s').to_lowercase();
        let entries = section.split("\n### ").skip(1).filter_map(|entry| entry.split_once('\n'));
        entries.map(move |(code, text)| Entry {
            kind: kind.clone(),
            code: code.trim(),
            text: text.trim(),
        })
    })
}

/// What an error or a warning means, as Markdown.
pub(super) fn explanation(code: &str) -> &'static str {
    entries().find(|entry| entry.code == code).map_or("", |entry| entry.text)
}

pub(super) fn explain(arguments: &Arguments) -> Result<Status, Failure> {
    const BOLD: Style = Style::new().bold();
    let mut out = anstream::stdout().lock();
    let Some(asked) = &arguments.code else {
        entries().try_for_each(|Entry { kind, code, .. }| writeln!(out, "{kind:<8}{code}"))?;
        return Ok(Status::Fine);
    };
    let asked = asked.rsplit('[').next().unwrap_or(asked).trim_end_matches([']', ':']);
    let found: Vec<Entry> =
        entries().filter(|entry| entry.code.eq_ignore_ascii_case(asked)).collect();
    if found.is_empty() {
        let advice = match closest(asked, entries().map(|entry| entry.code)) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None => "`pip-lsp explain` lists them".into(),
        };
        return Err(format!("there is no code {}; {advice}", quote(asked)).into());
    }
    for (place, Entry { kind, code, text }) in found.iter().enumerate() {
        writeln!(out, "{}{BOLD}{kind}[{code}]{BOLD:#}\n", if place > 0 { "\n" } else { "" })?;
        let mut in_example = false;
        for line in text.lines() {
            match line.starts_with("```") {
                true => in_example = !in_example,
                false => writeln!(out, "{}{line}", if in_example { "    " } else { "" })?,
            }
        }
    }
    Ok(Status::Fine)
}
