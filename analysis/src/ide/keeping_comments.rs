//! What every fix and refactoring owes the author's comments: none is lost, and those that allow
//! warnings allow the same ones afterwards.

use pip_syntax::SyntaxKind;
use rustc_hash::FxHashMap;

use crate::lints::Allowed;
use crate::{Analysis, Code, Edit, Fix, TextRange, TextSize};

#[derive(Clone, Copy)]
struct Warning {
    range: TextRange,
    code: Code,
    is_silenced: bool,
}

/// Where a place in an edited text came from.
enum Origin {
    Kept(TextSize),
    /// Which edit, and where in its text.
    Inserted(usize, usize),
}

impl Analysis {
    /// `fix`, with what it takes to keep the comments. `None` if they cannot be kept.
    pub(super) fn keeping_comments(&self, mut fix: Fix) -> Option<Fix> {
        fix.edits.sort_by_key(|edit| (edit.range.start(), edit.range.end()));
        self.restore_comments(&mut fix.edits);
        if self.parse.allow_comments(self.text()).next().is_some() {
            self.restore_allowances(&mut fix.edits)?;
        }
        Some(fix)
    }

    fn restore_comments(&self, edits: &mut [Edit]) {
        let comments = self.parse.comments();
        let touched = |range: TextRange| {
            let rest = &comments[comments.partition_point(|it| it.end() <= range.start())..];
            &rest[..rest.partition_point(|it| it.start() < range.end())]
        };
        if edits.iter().all(|edit| touched(edit.range).is_empty()) {
            return;
        }
        let edited = self.edited(edits);
        let mut lost: FxHashMap<&str, isize> = FxHashMap::default();
        for (analysis, weight) in [(self, 1), (&edited, -1)] {
            for &comment in analysis.parse.comments() {
                *lost.entry(words(&analysis.text()[comment])).or_default() += weight;
            }
        }
        for edit in edits {
            let (start, mut kept) = (edit.range.start(), String::new());
            let indent = self.indent_at(start);
            for comment in touched(edit.range).iter().map(|&it| &self.text()[it]) {
                if let Some(count @ 1..) = lost.get_mut(words(comment)) {
                    *count -= 1;
                    kept += &match self.line_at(start).start() == start {
                        true => format!("{indent}{comment}\n"),
                        false => format!("{comment}\n{indent}"),
                    };
                }
            }
            if !kept.is_empty() && self.text()[..start.into()].ends_with(char::is_alphanumeric) {
                kept.insert(0, ' ');
            }
            edit.text.insert_str(0, &self.with_line_ends(&kept));
        }
    }

    fn restore_allowances(&self, edits: &mut Vec<Edit>) -> Option<()> {
        let edited = self.edited(edits);
        let warnings = edited.warnings();
        let wanted = self.were_silenced(&warnings, &edited, edits);
        let changed = warnings.iter().zip(&wanted).filter(|(it, was)| it.is_silenced != **was);
        let mut repairs: Vec<Edit> = changed
            .map(|(warning, &was_silenced)| match was_silenced {
                true => edited.allowing(warning.code, warning.range.start()),
                // A blank line takes it out of the reach of the comment above.
                false => Some(Edit::insert(
                    edited.line_at(warning.range.start()).start(),
                    self.with_line_ends("\n"),
                )),
            })
            .collect::<Option<_>>()?;
        if repairs.is_empty() {
            return Some(());
        }
        repairs.sort_by_key(|repair| repair.range.start());
        repairs.dedup();
        for repair in repairs.into_iter().rev() {
            match origin(edits, repair.range.start(), true) {
                Origin::Inserted(edit, at) => edits[edit].text.insert_str(at, &repair.text),
                Origin::Kept(at) => {
                    let place = edits.partition_point(|edit| edit.range.start() < at);
                    edits.insert(place, Edit::insert(at, repair.text));
                }
            }
        }
        let repaired = self.edited(edits).warnings();
        repaired.iter().map(|it| it.is_silenced).eq(wanted).then_some(())
    }

    /// For each of the `warnings` after `edits`, whether its code was silenced before them.
    fn were_silenced(&self, warnings: &[Warning], edited: &Self, edits: &[Edit]) -> Vec<bool> {
        let allowed = Allowed::new(self.text(), &self.parse);
        // Our own options may have left some out.
        let mut moved = self.edited(&[]).warnings();
        moved.retain(|it| edits.iter().any(|edit| edit.range.contains(it.range.start())));
        let was_silenced = |warning: &Warning| match origin(edits, warning.range.start(), false) {
            Origin::Kept(at) => allowed.covers(warning.code, at),
            Origin::Inserted(edit, _) => {
                let word = |text: &str, range: TextRange| {
                    text[range].split_whitespace().next().map(str::to_owned)
                };
                let is_same = |old: &Warning| {
                    old.code == warning.code
                        && word(self.text(), old.range) == word(edited.text(), warning.range)
                };
                match moved.iter().position(is_same) {
                    Some(place) => moved.remove(place).is_silenced,
                    // A new call or `let` at the start of unreachable code takes over its warning.
                    None if warning.code == Code::UnreachableCode => {
                        allowed.covers(warning.code, edits[edit].range.start())
                    }
                    None => warning.is_silenced,
                }
            }
        };
        warnings.iter().map(was_silenced).collect()
    }

    /// In file order, the silenced ones included.
    fn warnings(&self) -> Vec<Warning> {
        let shown = self.diagnostics.iter().filter(|it| !it.is_error());
        let shown = shown.map(|it| Warning { range: it.range, code: it.code, is_silenced: false });
        let silenced =
            self.silenced.iter().map(|&(range, code)| Warning { range, code, is_silenced: true });
        let mut all: Vec<Warning> = shown.chain(silenced).collect();
        all.sort_by_key(|it| (it.range.start(), it.code.name()));
        all
    }

    /// An insertion that allows `code` on the line of `offset`, and changes nothing else.
    pub(super) fn allowing(&self, code: Code, offset: TextSize) -> Option<Edit> {
        let start = self.trimmed(self.line_at(offset)).start();
        let above = (self.parse.allow_comments(self.text()))
            .find(|it| it.comment.end() < start && it.lines.contains(start));
        if let Some(above) = above.filter(|it| self.starts_line(it.comment.start())) {
            return Some(Edit::insert(above.list.end(), format!(", {}", code.name())));
        }
        // The new line parts this one from a comment at the end of the line above.
        let codes = above.into_iter().flat_map(|it| it.codes()).chain([code]);
        let names = codes.map(Code::name).collect::<Vec<_>>().join(", ");
        // A line can also start in the middle of a string.
        let (first, _) = self.root().descend_to(start)?;
        let is_in_string =
            self.token_before(start).is_some_and(|it| it.0.kind() == SyntaxKind::Characters);
        (first.range().start() == start && !is_in_string)
            .then(|| self.insertion_before(start, &format!("# pip: allow({names})")))
    }
}

/// A fix may turn `//` into `#`.
fn words(comment: &str) -> &str {
    comment.trim_start_matches(['#', '/'])
}

/// `edits` are in order. With `at_ends`, the place just after an edit's text counts as part of it.
fn origin(edits: &[Edit], offset: TextSize, at_ends: bool) -> Origin {
    let mut offset = usize::from(offset);
    for (place, edit) in edits.iter().enumerate() {
        let Some(inside) = offset.checked_sub(edit.range.start().into()) else { break };
        if inside < edit.text.len() + usize::from(at_ends) {
            return Origin::Inserted(place, inside);
        }
        offset = offset + usize::from(edit.range.len()) - edit.text.len();
    }
    Origin::Kept(TextSize::from(offset as u32))
}
