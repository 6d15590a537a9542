use pip_analysis::TextSize;
use pip_analysis::ide::{Calls, Declared};
use tower_lsp::lsp_types::{
    CallHierarchyIncomingCall, CallHierarchyItem, CallHierarchyOutgoingCall, Range,
    TextDocumentIdentifier, TextDocumentPositionParams,
};

use super::symbols;
use crate::lsp::document::Document;

pub(crate) fn prepare(document: &Document, offset: TextSize) -> Option<Vec<CallHierarchyItem>> {
    Some(vec![item(document, document.analysis().routine_at(offset)?)])
}

/// Where the name of an item that we sent earlier is.
pub(crate) fn place(item: CallHierarchyItem) -> TextDocumentPositionParams {
    TextDocumentPositionParams::new(
        TextDocumentIdentifier::new(item.uri),
        item.selection_range.start,
    )
}

pub(crate) fn incoming(
    document: &Document,
    offset: TextSize,
) -> Option<Vec<CallHierarchyIncomingCall>> {
    let calls =
        document.analysis().incoming_calls(offset).into_iter().map(|calls| ends(document, calls));
    Some(calls.map(|(from, from_ranges)| CallHierarchyIncomingCall { from, from_ranges }).collect())
}

pub(crate) fn outgoing(
    document: &Document,
    offset: TextSize,
) -> Option<Vec<CallHierarchyOutgoingCall>> {
    let calls =
        document.analysis().outgoing_calls(offset).into_iter().map(|calls| ends(document, calls));
    Some(calls.map(|(to, from_ranges)| CallHierarchyOutgoingCall { to, from_ranges }).collect())
}

fn ends(document: &Document, calls: Calls) -> (CallHierarchyItem, Vec<Range>) {
    (
        item(document, calls.other),
        calls.ranges.into_iter().map(|range| document.range(range)).collect(),
    )
}

fn item(document: &Document, declared: Declared) -> CallHierarchyItem {
    CallHierarchyItem {
        name: declared.name,
        kind: symbols::kind(declared.kind),
        tags: None,
        detail: Some(declared.signature),
        uri: document.uri.clone(),
        range: document.range(declared.extent),
        selection_range: document.range(declared.range),
        data: None,
    }
}
