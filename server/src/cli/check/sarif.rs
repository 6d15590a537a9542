//! Diagnostics as a SARIF 2.1.0 log.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use pip_analysis::{Code, Diagnostic, Severity, TextRange};
use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

use crate::cli::marked_source::{place, severity};
use crate::cli::outcome::first_sentence;
use crate::escaping::for_notification;
use crate::source_file::Source;

pub(super) fn log(results: Vec<Value>, read_every_file: bool) -> Value {
    json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": {"driver": {
                "name": "pip-lsp",
                "version": env!("CARGO_PKG_VERSION"),
                "rules": Code::ALL.iter().map(rule).collect::<Value>(),
            }},
            "invocations": [{"executionSuccessful": read_every_file}],
            "columnKind": "unicodeCodePoints",
            "newlineSequences": ["\r\n", "\n", "\r"],
            "results": results,
        }],
    })
}

fn rule(code: &Code) -> Value {
    let help = pip_analysis::explanations::of(code.name()).next().unwrap_or_default();
    let meaning = help.split("\n\n").next().unwrap_or_default().replace('\n', " ");
    let level = if code.severity() == Severity::Error { "error" } else { "warning" };
    json!({
        "id": code.name(),
        "shortDescription": message(first_sentence(&meaning)),
        "fullDescription": message(&meaning),
        "help": {"text": without_placeholders(help), "markdown": without_placeholders(help)},
        "defaultConfiguration": {"level": level},
    })
}

pub(super) fn result(diagnostic: &Diagnostic, source: &Source) -> Value {
    let file = json!({"uri": uri(source)});
    let location = |range| json!({"artifactLocation": file, "region": region(range, source)});
    let mut result = json!({
        "ruleId": diagnostic.code.name(),
        "ruleIndex": Code::ALL.iter().position(|&code| code == diagnostic.code),
        "level": severity(diagnostic),
        "message": message(&diagnostic.summary()),
        "locations": [{"physicalLocation": location(diagnostic.range)}],
    });
    if let Some(related) = &diagnostic.related {
        result["relatedLocations"] = json!([{
            "id": 0,
            "physicalLocation": location(related.range),
            "message": message(&related.message),
        }]);
    }
    if let Some(fix) = &diagnostic.fix {
        let replacements = fix.edits.iter().map(|edit| {
            json!({
                "deletedRegion": region(edit.range, source),
                "insertedContent": {"text": edit.text},
            })
        });
        result["fixes"] = json!([{
            "description": message(&fix.title),
            "artifactChanges":
                [{"artifactLocation": file, "replacements": replacements.collect::<Value>()}],
        }]);
    }
    result
}

fn region(range: TextRange, source: &Source) -> Value {
    let (start, end) = (place(source, range.start()), place(source, range.end()));
    json!({"startLine": start.0, "startColumn": start.1, "endLine": end.0, "endColumn": end.1})
}

/// Even plain text may hold links in SARIF.
fn message(text: &str) -> Value {
    json!({"text": without_placeholders(&for_notification(text))})
}

/// A single brace would open a placeholder, such as `{0}`.
fn without_placeholders(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}

fn uri(source: &Source) -> String {
    const RESERVED: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');
    let encode = |path: &str| utf8_percent_encode(path, RESERVED).to_string();
    match Url::from_file_path(&source.path) {
        // `Url` leaves in a few characters that a strict reader refuses.
        Ok(absolute) => ['[', ']', '^', '|']
            .iter()
            .fold(absolute.into(), |uri: String, c| uri.replace(*c, &encode(&c.to_string()))),
        Err(()) => encode(&source.portable_name()),
    }
}
