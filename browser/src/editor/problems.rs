//! What the editor shows after each edit, and what it says of a problem when asked.

use pip_analysis::{Code, Diagnostic, TextSize};
use pip_play::WhatIf;
use serde::Serialize;
use serde_json::{Value, json};

use super::colours::Colour;
use super::document::{Document, Span};

const MOST_WHAT_IFS: usize = 200;
/// At one place.
const MOST_PROBLEMS: usize = 4;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Checked {
    colours: Vec<Colour>,
    problems: Vec<Underline>,
    what_ifs: Vec<Value>,
}

#[derive(Serialize)]
struct Underline {
    span: Span,
    severity: &'static str,
    fades: bool,
}

pub(super) fn check(document: &Document, colours: Vec<Colour>) -> Checked {
    let underline = |it: &Diagnostic| Underline {
        span: document.span(it.range),
        severity: severity(it),
        fades: matches!(it.code, Code::UnusedName | Code::UnusedLabel | Code::UnreachableCode),
    };
    let settable = document.analysis.settable();
    let what_ifs = settable.iter().filter_map(|variable| {
        let set = WhatIf::suggested(variable)?;
        Some(json!({"at": document.place(variable.range.end()), "set": set}))
    });
    Checked {
        colours,
        problems: document.analysis.diagnostics().iter().map(underline).collect(),
        what_ifs: what_ifs.take(MOST_WHAT_IFS).collect(),
    }
}

/// With their fixes, which are too dear to work out at each edit.
pub(super) fn at(document: &Document, offset: TextSize) -> Vec<Value> {
    let analysis = &document.analysis;
    let describe = |it: &Diagnostic| {
        let fixes = analysis.fixes(it).into_iter();
        let fixes =
            fixes.map(|fix| json!({"title": fix.title, "changes": document.changes(fix.edits)}));
        let related = it.related.as_ref();
        json!({
            "span": document.span(it.range),
            "severity": severity(it),
            "code": it.code.name(),
            "message": it.message,
            "help": it.help,
            "related": related.map(|it| json!({"span": document.span(it.range), "message": it.message})),
            "fixes": fixes.collect::<Vec<_>>(),
        })
    };
    let here = analysis.diagnostics().iter().filter(|it| it.range.contains_inclusive(offset));
    here.take(MOST_PROBLEMS).map(describe).collect()
}

fn severity(diagnostic: &Diagnostic) -> &'static str {
    if diagnostic.is_error() { "error" } else { "warning" }
}
