//! Tells calls from replies, and mends what real clients send that tower-lsp would refuse.

use std::io::BufRead;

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
    crate::framing::read(input).map(interpret)
}

fn interpret(parsed: Option<Value>) -> Incoming {
    let mut message = match parsed {
        Some(Value::Object(message)) => message,
        Some(_) => return malformed(Id::Null, Error::invalid_request()),
        None => return malformed(Id::Null, Error::parse_error()),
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
