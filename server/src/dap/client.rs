//! The client: the messages that go to it, and how it counts lines and names files.

use std::io::{self, BufWriter, Stdout, Write};
use std::path::{Path, PathBuf};

use pip_analysis::{ColumnUnit, Lines, Position, TextSize};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

use crate::{escaping, framing};

/// A response's body, or the cause of its failure.
pub(super) type Outcome<T = Value> = Result<T, String>;

pub(super) fn parse<T: DeserializeOwned>(arguments: &Value) -> Outcome<T> {
    serde_path_to_error::deserialize(arguments)
        .map_err(|error| format!("this request's arguments are wrong: {error}"))
}

pub(super) struct Client {
    out: BufWriter<Stdout>,
    last_seq: u64,
    /// Events that a request has caused, which must follow its response.
    held: Option<Vec<Value>>,
    pub(super) is_gone: bool,
}

impl Client {
    pub(super) fn new() -> Self {
        Self { out: BufWriter::new(io::stdout()), last_seq: 0, held: None, is_gone: false }
    }

    pub(super) fn event(&mut self, event: &str, body: Value) {
        let message = json!({"type": "event", "event": event, "body": body});
        match &mut self.held {
            Some(held) => held.push(message),
            None => self.send(message),
        }
    }

    pub(super) fn hold_events(&mut self) {
        self.held = Some(Vec::new());
    }

    /// Also sends the events that have been held.
    pub(super) fn respond(&mut self, request: &Value, outcome: Outcome) {
        let mut response = json!({
            "type": "response",
            "request_seq": request["seq"].as_i64().unwrap_or(0),
            "command": request["command"].as_str().unwrap_or_default(),
            "success": outcome.is_ok(),
        });
        response["body"] = outcome.unwrap_or_else(|cause| {
            // Without an `error` in the body, no client takes braces in this for placeholders.
            response["message"] = escaping::for_notification(&cause).into();
            json!({})
        });
        self.send(response);
        self.held.take().into_iter().flatten().for_each(|event| self.send(event));
    }

    pub(super) fn flush(&mut self) {
        self.is_gone |= self.out.flush().is_err();
    }

    fn send(&mut self, mut message: Value) {
        self.last_seq += 1;
        message["seq"] = self.last_seq.into();
        self.is_gone |= framing::write(&mut self.out, &message.to_string()).is_err();
    }
}

/// From the arguments of `initialize`.
#[derive(Deserialize, Default, Clone, Copy)]
#[serde(rename_all = "camelCase")]
pub(super) struct Conventions {
    lines_start_at1: Option<bool>,
    columns_start_at1: Option<bool>,
    path_format: Option<PathFormat>,
}

#[derive(Deserialize, Clone, Copy, PartialEq)]
#[serde(rename_all = "camelCase")]
enum PathFormat {
    Uri,
    #[serde(other)]
    Path,
}

impl Conventions {
    fn bases(self) -> [u32; 2] {
        [self.lines_start_at1, self.columns_start_at1].map(|it| it.unwrap_or(true).into())
    }

    pub(super) fn line_and_column(self, lines: &Lines, offset: TextSize) -> (u32, u32) {
        let (position, [line, column]) = (lines.position(offset, ColumnUnit::Utf16), self.bases());
        (position.line + line, position.column + column)
    }

    /// `None` if the text has no such line.
    pub(super) fn offset(self, lines: &Lines, line: i64, column: Option<u32>) -> Option<TextSize> {
        let [first_line, first_column] = self.bases();
        let line = u32::try_from(line).ok()?.checked_sub(first_line)?;
        let column = column.map_or(0, |column| column.saturating_sub(first_column));
        lines.line(line).map(|_| lines.offset(Position { line, column }, ColumnUnit::Utf16))
    }

    pub(super) fn source(self, path: &Path) -> Value {
        let uri =
            Url::from_file_path(path).ok().filter(|_| self.path_format == Some(PathFormat::Uri));
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let path = uri.map_or_else(|| path.to_string_lossy().into_owned(), String::from);
        json!({"name": name, "path": path})
    }
}

/// A client that speaks of URIs may still have a path from its user, so either will do. The path
/// may be relative.
pub(super) fn file(written: &str) -> PathBuf {
    let from_uri =
        || Url::parse(written).ok().filter(|uri| uri.scheme() == "file")?.to_file_path().ok();
    from_uri().unwrap_or_else(|| written.into())
}
