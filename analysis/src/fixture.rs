//! Test helpers. In a fixture, `$0` marks the cursor and `$1` the end of a selection.

use crate::{Analysis, Edit, Lines, Options, TextRange, TextSize};

const HEADING: &str = "Game \"G\" requires 2 teams of 2.\n";

pub(crate) fn analyse(text: &str) -> Analysis {
    Analysis::new(Lines::new(text.into()), Options::default())
}

/// The fixture, below a heading unless it has one or starts with `^`, and its selection.
pub(crate) fn selected(fixture: &str) -> (Analysis, TextRange) {
    let text = match fixture.strip_prefix('^') {
        Some(whole) => whole.to_owned(),
        None if fixture.contains("requires") => fixture.to_owned(),
        None => format!("{HEADING}{fixture}"),
    };
    let start = text.find("$0").unwrap_or(0);
    let text = text.replace("$0", "");
    let end = text.find("$1").unwrap_or(start);
    let range = TextRange::new(TextSize::from(start as u32), TextSize::from(end as u32));
    (analyse(&text.replace("$1", "")), range)
}

pub(crate) fn at_cursor(fixture: &str) -> (Analysis, TextSize) {
    let (analysis, selection) = selected(fixture);
    (analysis, selection.start())
}

/// The fixture after `edits`, without the heading that was added to it.
pub(crate) fn after(analysis: &Analysis, edits: &[Edit]) -> String {
    let text = Edit::apply(analysis.text(), edits);
    text.strip_prefix(HEADING).unwrap_or(&text).to_owned()
}

/// The fixture with each range written as `<note:text>`, or as `<text>` if its note is empty.
pub(crate) fn marked(
    analysis: &Analysis,
    ranges: impl IntoIterator<Item = (TextRange, String)>,
) -> String {
    let mark = |(range, note): (TextRange, String)| {
        let colon = if note.is_empty() || range.is_empty() { "" } else { ":" };
        Edit::replace(range, format!("<{note}{colon}{}>", &analysis.text()[range]))
    };
    after(analysis, &ranges.into_iter().map(mark).collect::<Vec<_>>())
}
