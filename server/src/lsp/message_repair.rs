//! Tells calls from replies, and mends what real clients send that tower-lsp would refuse.

use std::io::BufRead;

use serde_json::{Value, json};
use tower_lsp::jsonrpc::{Error, Id, Request, Response};

use super::uris;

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
    let method = method.as_str().unwrap_or_default().to_owned();
    if let Some(params) = mended(&method, message.remove("params")) {
        message.insert("params".into(), params);
    }
    match serde_json::from_value(Value::Object(message)) {
        Ok(request) => Incoming::Call(request),
        Err(_) => malformed(id.unwrap_or(Id::Null), Error::invalid_request()),
    }
}

fn mended(method: &str, mut params: Option<Value>) -> Option<Value> {
    params.iter_mut().for_each(uris::wrap_all);
    match method {
        "shutdown" | "exit" => None,
        "initialized" => Some(json!({})),
        // lsp-types refuses values that it does not know and drops such fields, so the parameters
        // reach the handler in the one field that may hold anything.
        "initialize" => params
            .filter(Value::is_object)
            .map(|given| json!({"capabilities": {}, "initializationOptions": given})),
        "workspace/didChangeConfiguration" => {
            Some(json!({"settings": params.unwrap_or_default()["settings"]}))
        }
        _ => params,
    }
}

fn malformed(id: Id, error: Error) -> Incoming {
    Incoming::Malformed(Response::from_error(id, error))
}
