//! Reads messages, and forgives what real clients get wrong. tower-lsp's own reader gives up on
//! the first odd header or broken character.

use std::io::{BufRead, Read};

use serde_json::{Map, Value};
use tower_lsp::jsonrpc::{Error, Id, Request, Response};
use tower_lsp::lsp_types::Url;

pub(super) enum Incoming {
    Call(Request),
    Reply(Response),
    /// With the error to send back.
    Malformed(Response),
}

/// `None` when the input has ended.
pub(super) fn read(input: &mut impl BufRead) -> Option<Incoming> {
    let Some(length) = read_header(input)? else {
        return Some(malformed(Id::Null, Error::parse_error()));
    };
    let mut body = Vec::new();
    let read = input.take(length).read_to_end(&mut body).ok()?;
    (read as u64 == length).then(|| interpret(&String::from_utf8_lossy(&body)))
}

/// The content length, if the header has one.
fn read_header(input: &mut impl BufRead) -> Option<Option<u64>> {
    const LONGEST_LINE: u64 = 8 << 10;
    let (mut length, mut started) = (None, false);
    loop {
        let mut line = Vec::new();
        input.take(LONGEST_LINE).read_until(b'\n', &mut line).ok().filter(|&read| read > 0)?;
        let line = String::from_utf8_lossy(&line).trim().to_ascii_lowercase();
        if line.is_empty() && started {
            return Some(length);
        }
        started |= !line.is_empty();
        // After a body that was longer than its header said, the rest of it comes first.
        if let Some((_, value)) = line.rsplit_once("content-length:") {
            length = value.trim().parse().ok();
        }
    }
}

fn interpret(body: &str) -> Incoming {
    let parsed =
        serde_json::from_str(body).or_else(|_| serde_json::from_str(&mend_surrogates(body)));
    let mut message = match parsed {
        Ok(Value::Object(message)) => message,
        Ok(_) => return malformed(Id::Null, Error::invalid_request()),
        Err(_) => return malformed(Id::Null, Error::parse_error()),
    };
    let id = message.get("id").and_then(|id| serde_json::from_value(id.clone()).ok());
    let Some(method) = message.get("method") else {
        let error = message.remove("error").filter(|error| !error.is_null());
        let error = error
            .map(|error| serde_json::from_value(error).unwrap_or_else(|_| Error::internal_error()));
        let result = error.map_or_else(|| Ok(message.remove("result").unwrap_or_default()), Err);
        return match id {
            Some(id) => Incoming::Reply(Response::from_parts(id, result)),
            None => malformed(Id::Null, Error::invalid_request()),
        };
    };
    if method == "shutdown" || method == "exit" {
        message.remove("params");
    } else if method == "initialize"
        && let Some(Value::Object(params)) = message.get_mut("params")
    {
        mend_initialize(params);
    }
    match serde_json::from_value(Value::Object(message)) {
        Ok(request) => Incoming::Call(request),
        Err(_) => malformed(id.unwrap_or(Id::Null), Error::invalid_request()),
    }
}

fn mend_initialize(params: &mut Map<String, Value>) {
    params.retain(|key, value| {
        key != "rootUri" || value.as_str().is_some_and(|uri| Url::parse(uri).is_ok())
    });
    // lsp-types 0.94 looks for the protocol's `workspace.diagnostics` without its last letter.
    let workspace =
        params.get_mut("capabilities").and_then(|it| it.get_mut("workspace")?.as_object_mut());
    if let Some(workspace) = workspace
        && let Some(diagnostics) = workspace.remove("diagnostics")
    {
        workspace.insert("diagnostic".into(), diagnostics);
    }
}

fn malformed(id: Id, error: Error) -> Incoming {
    Incoming::Malformed(Response::from_error(id, error))
}

/// Puts U+FFFD for each `\uXXXX` that is half of a surrogate pair without the other half.
fn mend_surrogates(mut json: &str) -> String {
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok();
    let mut mended = String::with_capacity(json.len());
    while let Some(backslash) = json.find('\\') {
        let (before, escape) = json.split_at(backslash);
        let (length, replacement) = match (unit(escape), escape.get(6..).and_then(unit)) {
            (Some(0xd800..=0xdbff), Some(0xdc00..=0xdfff)) => (12, None),
            (Some(0xd800..=0xdfff), _) => (6, Some("\\ufffd")),
            _ => (if escape.starts_with("\\\\") { 2 } else { 1 }, None),
        };
        mended.extend([before, replacement.unwrap_or(&escape[..length])]);
        json = &escape[length..];
    }
    mended + json
}
