//! URIs go back to the client as it wrote them, for it finds its buffers by their spelling.
//!
//! The protocol's types hold a `Url`, which refuses some spellings and changes others. Inside the
//! server, each of those is wrapped in a scheme of our own.

use std::borrow::Cow;
use std::path::PathBuf;

use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use serde_json::Value;
use tower_lsp::lsp_types::Url;

pub(super) const WRAPPER: &str = "pip-as-written:";

pub(super) fn wrap_all(incoming: &mut Value) {
    change_all(incoming, &|written| {
        let survives = Url::parse(written).is_ok_and(|uri| uri.as_str() == written);
        match survives && !written.starts_with(WRAPPER) {
            true => written.to_owned(),
            false => format!("{WRAPPER}{}", utf8_percent_encode(written, NON_ALPHANUMERIC)),
        }
    });
}

pub(super) fn unwrap_all(outgoing: &mut Value) {
    change_all(outgoing, &|uri| as_written(uri).into_owned());
}

pub(super) fn as_written(uri: &str) -> Cow<'_, str> {
    uri.strip_prefix(WRAPPER).map_or(uri.into(), |it| percent_decode_str(it).decode_utf8_lossy())
}

/// The file or folder that `uri` names, if it names one.
pub(super) fn path(uri: &str) -> Option<PathBuf> {
    let written = as_written(uri);
    let share = share_with_host(&written).filter(|_| cfg!(windows));
    let uri = Url::parse(share.as_deref().unwrap_or(&written)).ok()?;
    uri.to_file_path().ok().filter(|_| uri.scheme() == "file")
}

/// A Windows share that Neovim has written as a path, in the form that `Url` knows.
fn share_with_host(written: &str) -> Option<String> {
    let slashed = written.replace("%5c", "/").replace("%5C", "/");
    Some(format!("file://{}", slashed.strip_prefix("file:////")?))
}

fn change_all(value: &mut Value, change: &impl Fn(&str) -> String) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| change_all(item, change)),
        Value::Object(fields) => {
            for (name, field) in fields {
                match (name.as_str(), field) {
                    ("uri", Value::String(uri)) => *uri = change(uri),
                    ("changes", Value::Object(by_uri)) => {
                        let entries = std::mem::take(by_uri).into_iter();
                        *by_uri = entries.map(|(uri, edits)| (change(&uri), edits)).collect();
                    }
                    (_, field) => change_all(field, change),
                }
            }
        }
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use super::share_with_host;

    #[test]
    fn a_share_gets_its_server_as_the_host() {
        for written in ["file://%5c%5cserver%5Cshare/g.pip", "file:////server/share/g.pip"] {
            assert_eq!(share_with_host(written).unwrap(), "file://server/share/g.pip");
        }
        assert_eq!(share_with_host("file:///c:/g.pip"), None);
    }
}
