use pip_analysis::ide::{Fold, Reference, Usage};
use pip_analysis::{TextRange, TextSize};
use tower_lsp::lsp_types::{
    DocumentHighlight, DocumentHighlightKind, FoldingRange, FoldingRangeKind,
    GotoDefinitionResponse, Location, Position, SelectionRange,
};

use crate::lsp::document::Document;

pub(crate) fn definition(document: &Document, offset: TextSize) -> Option<GotoDefinitionResponse> {
    Some(document.location(document.analysis().definition(offset)?).into())
}

pub(crate) fn references(
    document: &Document,
    offset: TextSize,
    with_declaration: bool,
) -> Option<Vec<Location>> {
    let found = document
        .analysis()
        .references(offset)
        .into_iter()
        .filter(|it| with_declaration || !it.is_declaration);
    Some(found.map(|reference| document.location(reference.range)).collect())
}

pub(crate) fn highlights(document: &Document, offset: TextSize) -> Option<Vec<DocumentHighlight>> {
    let highlight = |reference: Reference| DocumentHighlight {
        range: document.range(reference.range),
        kind: Some(match reference.usage {
            Usage::Read => DocumentHighlightKind::READ,
            Usage::Write => DocumentHighlightKind::WRITE,
            Usage::Mention => DocumentHighlightKind::TEXT,
        }),
    };
    Some(document.analysis().references(offset).into_iter().map(highlight).collect())
}

pub(crate) fn folds(document: &Document) -> Option<Vec<FoldingRange>> {
    let fold = |fold: Fold| FoldingRange {
        start_line: document.client_line(fold.first_line),
        end_line: document.client_line(fold.last_line),
        kind: fold.is_comment.then_some(FoldingRangeKind::Comment),
        ..FoldingRange::default()
    };
    let limit = document.abilities.get("/textDocument/foldingRange/rangeLimit").as_u64();
    let folds = document.analysis().folds().into_iter().map(fold);
    let folds = folds.filter(|fold| fold.start_line < fold.end_line);
    Some(folds.take(limit.map_or(usize::MAX, |limit| limit as usize)).collect())
}

pub(crate) fn selections(
    document: &Document,
    positions: Vec<Position>,
) -> Option<Vec<SelectionRange>> {
    // Each range nests in the next in the JSON, and readers refuse what is much deeper.
    const DEEPEST: usize = 100;
    let selection = |position| {
        let offset = document.offset(position);
        let mut ranges = document.analysis().selection_ranges(offset);
        // Each position must have an answer.
        if ranges.is_empty() {
            ranges.push(TextRange::empty(offset));
        }
        let outermost_first = ranges.into_iter().take(DEEPEST).rev();
        outermost_first.fold(None, |parent, range| {
            Some(SelectionRange { range: document.range(range), parent: parent.map(Box::new) })
        })
    };
    positions.into_iter().map(selection).collect()
}
