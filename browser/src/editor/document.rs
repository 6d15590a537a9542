//! One version of the editor's text, with its analysis.

use pip_analysis::{Analysis, Edit, Lines, Options, TextRange, TextSize};
use serde::{Deserialize, Serialize};

use super::places::Places;

/// More than this go as one, since a page would be slow to apply them.
const MOST_CHANGES: usize = 5000;

pub(super) struct Document {
    pub(super) analysis: Analysis,
    places: Places,
}

#[derive(Serialize)]
pub(super) struct Span {
    from: u32,
    to: u32,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Splice {
    from: u32,
    to: u32,
    insert: String,
}

impl Default for Document {
    fn default() -> Self {
        Self::new("")
    }
}

impl Document {
    pub(super) fn new(text: &str) -> Self {
        let analysis = Analysis::new(Lines::new(text.into()), Options::default());
        Self { analysis, places: Places::new(text) }
    }

    pub(super) fn after(&self, splice: &Splice) -> Self {
        let (old, range) = (self.text(), self.range(splice.from, splice.to));
        let text =
            [&old[..range.start().into()], &splice.insert, &old[range.end().into()..]].concat();
        let (places, lines) = (Places::new(&text), Lines::new(text.into()));
        let analysis = Analysis::based_on(&self.analysis.basis(), lines, Options::default());
        Self { analysis, places }
    }

    pub(super) fn text(&self) -> &str {
        self.analysis.lines().text()
    }

    pub(super) fn offset(&self, place: u32) -> TextSize {
        TextSize::from(self.places.offset(self.text(), place) as u32)
    }

    pub(super) fn range(&self, from: u32, to: u32) -> TextRange {
        TextRange::new(self.offset(from), self.offset(to.max(from)))
    }

    pub(super) fn place(&self, offset: TextSize) -> u32 {
        self.places.place(self.text(), offset.into())
    }

    pub(super) fn span(&self, range: TextRange) -> Span {
        Span { from: self.place(range.start()), to: self.place(range.end()) }
    }

    pub(super) fn changes(&self, mut edits: Vec<Edit>) -> Vec<Splice> {
        if edits.len() > MOST_CHANGES {
            let edited = Edit::apply(self.text(), &edits);
            edits = Edit::between(0.into(), self.text(), &edited).into_iter().collect();
        }
        let splice = |edit: Edit| {
            let Span { from, to } = self.span(edit.range);
            Splice { from, to, insert: edit.text }
        };
        edits.into_iter().map(splice).collect()
    }
}
