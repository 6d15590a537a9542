//! What colour each token has.

use pip_analysis::ide::{Highlight, HighlightKind};

use super::document::Document;

/// A token's start, its end and its kind.
pub(super) type Colour = (u32, u32, &'static str);

pub(super) fn between(document: &Document, from: u32, to: u32) -> Vec<Colour> {
    let colour = |it: Highlight| {
        (document.place(it.range.start()), document.place(it.range.end()), name(&it))
    };
    document.analysis.highlights(document.range(from, to)).into_iter().map(colour).collect()
}

/// For a few lines from the help, which are no whole game.
pub(super) fn of_sample(sample: &str) -> Vec<Colour> {
    const ABOVE: &str = "Game \"Sample\" requires 2 players.\nUsing extensions.\n";
    let start = ABOVE.len() as u32;
    let colours = between(&Document::new(&[ABOVE, sample].concat()), start, u32::MAX);
    let moved =
        |(from, to, kind): Colour| Some((from.checked_sub(start)?, to.checked_sub(start)?, kind));
    colours.into_iter().filter_map(moved).collect()
}

fn name(highlight: &Highlight) -> &'static str {
    match highlight.kind {
        HighlightKind::Keyword => "keyword",
        HighlightKind::Type => "type",
        HighlightKind::Routine => "routine",
        HighlightKind::Variable if highlight.is_builtin => "builtin",
        HighlightKind::Variable => "variable",
        HighlightKind::Parameter => "parameter",
        HighlightKind::Property => "property",
        HighlightKind::Label => "label",
        HighlightKind::Constant => "constant",
        HighlightKind::Number => "number",
        HighlightKind::String => "string",
        HighlightKind::Comment => "comment",
        HighlightKind::Operator => "operator",
    }
}
