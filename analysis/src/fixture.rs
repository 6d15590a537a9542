//! Test helpers. In a fixture, `$0` marks the cursor and `$1` the end of a selection.

use crate::{Analysis, Lines, Options, TextSize};

pub(crate) fn analyse(text: &str) -> Analysis {
    Analysis::new(Lines::new(text.into()), Options::default())
}

/// The fixture, below a heading unless it has one, and the place of its cursor.
pub(crate) fn at_cursor(fixture: &str) -> (Analysis, TextSize) {
    let heading =
        if fixture.contains("requires") { "" } else { "Game \"G\" requires 2 teams of 2.\n" };
    let text = format!("{heading}{fixture}");
    let cursor = text.find("$0").expect("the fixture has no cursor");
    (analyse(&text.replace("$0", "")), TextSize::from(cursor as u32))
}
