//! `pip-lsp explain`

use std::io::Write;

use anstyle::Style;
use pip_analysis::explanations::{self, Explanation};
use pip_analysis::{closest, quote};

use super::outcome::{Failure, Status};

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// As in `error[type-mismatch]`. Without one, all codes are listed.
    code: Option<String>,
}

pub(super) fn explain(arguments: &Arguments) -> Result<Status, Failure> {
    const BOLD: Style = Style::new().bold();
    let mut out = anstream::stdout().lock();
    let Some(asked) = &arguments.code else {
        explanations::all()
            .try_for_each(|Explanation { kind, code, .. }| writeln!(out, "{kind:<8}{code}"))?;
        return Ok(Status::Fine);
    };
    let asked = asked.rsplit('[').next().unwrap_or(asked).trim_end_matches([']', ':']);
    let found: Vec<Explanation> =
        explanations::all().filter(|entry| entry.code.eq_ignore_ascii_case(asked)).collect();
    if found.is_empty() {
        let advice = match closest(asked, explanations::all().map(|entry| entry.code)) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None => "`pip-lsp explain` lists them".into(),
        };
        return Err(format!("there is no code {}; {advice}", quote(asked)).into());
    }
    for (place, Explanation { kind, code, text }) in found.iter().enumerate() {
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
