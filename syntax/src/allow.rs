//! `# pip: allow(code, ...)`, a comment that silences warnings on its own line and the next.

use crate::edit::span;
use crate::{Code, Parse, TextRange};

#[derive(Debug, Clone, Copy)]
pub struct AllowComment<'a> {
    pub comment: TextRange,
    /// Its own line and the next.
    pub lines: TextRange,
    /// What stands between the parentheses, and where.
    names: &'a str,
    pub list: TextRange,
}

impl Parse {
    /// In order.
    pub fn allow_comments<'a>(&self, text: &'a str) -> impl Iterator<Item = AllowComment<'a>> {
        self.comments().iter().filter_map(move |&comment| {
            let (_, request) = text[comment].split_once("pip:")?;
            let rest =
                request.trim_start().strip_prefix("allow")?.trim_start().strip_prefix('(')?;
            let (names, _) = rest.split_once(')')?;
            let list = span(usize::from(comment.end()) - rest.len(), names.len());
            Some(AllowComment { comment, lines: line_and_next(text, comment), names, list })
        })
    }
}

impl AllowComment<'_> {
    pub fn codes(self) -> impl Iterator<Item = Code> {
        let is_named = move |code: &Code| self.names.split(',').any(|it| it.trim() == code.name());
        Code::ALL.iter().copied().filter(is_named)
    }
}

fn line_and_next(text: &str, comment: TextRange) -> TextRange {
    const LINE_ENDS: [char; 2] = ['\r', '\n'];
    let start = text[..comment.start().into()].rfind(LINE_ENDS).map_or(0, |at| at + 1);
    let after = &text[comment.end().into()..];
    let next =
        after.strip_prefix("\r\n").or_else(|| after.strip_prefix(LINE_ENDS)).unwrap_or(after);
    let end = text.len() - next.len() + next.find(LINE_ENDS).unwrap_or(next.len());
    span(start, end - start)
}
