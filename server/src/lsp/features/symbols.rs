// The protocol's types have a field that is deprecated, but must still be given.
#![expect(deprecated)]

use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::Arc;

use pip_analysis::ide::{Declared, matches_loosely};
use pip_analysis::{Options, program};
use tower_lsp::lsp_types::{
    DocumentSymbol, DocumentSymbolResponse, SymbolInformation, SymbolKind, Url,
};

use crate::lsp::client_abilities::Abilities;
use crate::lsp::document::Document;
use crate::lsp::uris;
use crate::source_file::Source;

pub(crate) fn of_document(document: &Document) -> Option<DocumentSymbolResponse> {
    let outline = document.analysis().outline();
    Some(
        match document
            .abilities
            .has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport")
        {
            true => outline
                .into_iter()
                .map(|declared| nested(document, declared))
                .collect::<Vec<_>>()
                .into(),
            false => flat(document, "").into(),
        },
    )
}

/// The open games, and those on disk under the workspace's folders.
pub(crate) fn of_workspace(
    query: &str,
    mut open: Vec<Arc<Document>>,
    folders: Vec<PathBuf>,
    abilities: &Arc<Abilities>,
) -> Vec<SymbolInformation> {
    const MOST: usize = 1000;
    open.sort_by(|a, b| a.uri.cmp(&b.uri));
    let mut seen: HashSet<PathBuf> =
        open.iter().filter_map(|it| uris::path(it.uri.as_str())).collect();
    let files = folders
        .iter()
        .flat_map(|folder| crate::game_search::games_in(folder).games)
        .flatten()
        .filter(|file| seen.insert(file.clone()));
    let on_disk = files.filter_map(|file| {
        let (uri, lines) = (Url::from_file_path(&file).ok()?, Source::read(&file).ok()?.lines);
        Some(Arc::new(Document::new(uri, 0, lines, Options::default(), abilities.clone())))
    });
    open.into_iter().chain(on_disk).flat_map(|document| flat(&document, query)).take(MOST).collect()
}

fn nested(document: &Document, declared: Declared) -> DocumentSymbol {
    DocumentSymbol {
        name: declared.name,
        detail: Some(declared.signature),
        kind: kind(declared.kind),
        tags: None,
        deprecated: None,
        range: document.range(declared.extent),
        selection_range: document.range(declared.range),
        children: Some(
            declared.children.into_iter().map(|child| nested(document, child)).collect(),
        ),
    }
}

fn flat(document: &Document, query: &str) -> Vec<SymbolInformation> {
    let information = |declared: &Declared, container: Option<&Declared>| SymbolInformation {
        name: declared.name.clone(),
        kind: kind(declared.kind),
        tags: None,
        deprecated: None,
        location: document.location(declared.extent),
        container_name: container.map(|container| container.name.clone()),
    };
    let outline = document.analysis().outline();
    let all = outline.iter().flat_map(|top| {
        [(top, None)].into_iter().chain(top.children.iter().map(move |child| (child, Some(top))))
    });
    all.filter(|it| matches_loosely(&it.0.name, query))
        .map(|(declared, container)| information(declared, container))
        .collect()
}

pub(crate) fn kind(kind: program::SymbolKind) -> SymbolKind {
    use program::SymbolKind::*;
    match kind {
        Action | Function | Rule | Ordering => SymbolKind::FUNCTION,
        Property { .. } => SymbolKind::PROPERTY,
        Label => SymbolKind::CONSTANT,
        Rank(_) | Suit(_) => SymbolKind::ENUM_MEMBER,
        Area => SymbolKind::FIELD,
        Variable | Let | Parameter | LoopItem => SymbolKind::VARIABLE,
    }
}
