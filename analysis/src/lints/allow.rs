//! The warnings that the user has asked not to see: in the options, or with `# pip: allow(code)`.

use pip_syntax::Parse;

use crate::{Code, Diagnostic, Options, TextRange, TextSize};

pub(super) struct Allowed<'a> {
    everywhere: &'a [Code],
    /// In order: a comment's line and the next, and a code that the comment names.
    by_comment: Vec<(TextRange, Code)>,
}

impl<'a> Allowed<'a> {
    pub(super) fn new(text: &str, parse: &Parse, options: &'a Options) -> Self {
        let mut by_comment = Vec::new();
        for &comment in parse.comments() {
            let Some(names) = listed_names(&text[comment]) else { continue };
            let is_named = |code: &&Code| names.split(',').any(|name| name.trim() == code.name());
            let lines = line_and_next(text, comment);
            by_comment.extend(Code::ALL.iter().filter(is_named).map(|&code| (lines, code)));
        }
        Self { everywhere: &options.allow, by_comment }
    }

    pub(super) fn covers(&self, diagnostic: &Diagnostic) -> bool {
        let at = diagnostic.range.start();
        let from = self.by_comment.partition_point(|(lines, _)| lines.end() < at);
        let mut near = self.by_comment[from..].iter().take_while(|(lines, _)| lines.start() <= at);
        !diagnostic.is_error()
            && (self.everywhere.contains(&diagnostic.code)
                || near.any(|it| it.1 == diagnostic.code))
    }
}

fn listed_names(comment: &str) -> Option<&str> {
    let (_, request) = comment.split_once("pip:")?;
    let (names, _) = request
        .trim_start()
        .strip_prefix("allow")?
        .trim_start()
        .strip_prefix('(')?
        .split_once(')')?;
    Some(names)
}

fn line_and_next(text: &str, comment: TextRange) -> TextRange {
    const LINE_ENDS: [char; 2] = ['\r', '\n'];
    let start = text[..comment.start().into()].rfind(LINE_ENDS).map_or(0, |at| at + 1);
    let after = &text[comment.end().into()..];
    let next =
        after.strip_prefix("\r\n").or_else(|| after.strip_prefix(LINE_ENDS)).unwrap_or(after);
    let end = text.len() - next.len() + next.find(LINE_ENDS).unwrap_or(next.len());
    TextRange::new(TextSize::from(start as u32), TextSize::from(end as u32))
}
