//! The warnings that comments have silenced.

use pip_syntax::Parse;

use crate::{Code, TextRange, TextSize};

pub(crate) struct Allowed {
    /// In order: a comment's line and the next, and a code that the comment names.
    by_comment: Vec<(TextRange, Code)>,
}

impl Allowed {
    pub(crate) fn new(text: &str, parse: &Parse) -> Self {
        let comments = parse.allow_comments(text);
        let by_comment = comments.flat_map(|it| it.codes().map(move |code| (it.lines, code)));
        Self { by_comment: by_comment.collect() }
    }

    pub(crate) fn covers(&self, code: Code, at: TextSize) -> bool {
        let from = self.by_comment.partition_point(|(lines, _)| lines.end() < at);
        let mut near = self.by_comment[from..].iter().take_while(|(lines, _)| lines.start() <= at);
        near.any(|it| it.1 == code)
    }
}
