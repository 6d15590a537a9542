//! Parses again only the part of a file that an edit has touched. The result equals a full parse.
//!
//! A *cut* is an Action or Function in the first column, at which neither the lexer nor the parser
//! remembers anything. A *piece* runs from one cut to the next. No look ahead gets through a *sound*
//! piece, one without mistakes, for each stops at a brace. So the edited pieces are parsed together
//! with a sound one on each side. If those two come out sound again, all beyond them stays as it was.

#[cfg(test)]
mod tests;
mod window;

use rowan::{TextRange, TextSize};
use rustc_hash::FxHashSet;

use crate::parser::Parser;
use crate::{Diagnostics, MAX_SOURCE_BYTES, Parse, SyntaxKind, declared_names, grammar, lexer};
use window::Window;

impl Parse {
    /// The parse of `new`, given that this is the parse of `old`.
    pub fn after_edit(&self, old: &str, new: &str) -> Self {
        self.patched(old, new).unwrap_or_else(|| crate::parse(new))
    }

    /// `None` if the edit may have changed how the rest of the file is read.
    fn patched(&self, old: &str, new: &str) -> Option<Self> {
        if self.cuts.is_empty() || new.len() > MAX_SOURCE_BYTES {
            return None;
        }
        let (above, below) = self.sound_pieces_around(changed_range(old, new))?;
        let window = Window::new(old, new, above.end(), below.map(TextRange::start));
        let old_stretch = above.cover_offset(below.map_or(TextSize::of(old), TextRange::end));
        let stretch = TextRange::new(above.start(), window.moved(old_stretch.end()));
        if !lexer::rest_is_read_alike(old, old_stretch, new, stretch) {
            return None;
        }

        let lexed = lexer::lex_stretch(new, stretch, self.extensions);
        // An unfinished Rule changes what the piece below it seems to declare.
        let wider = Window::new(old, new, above.end(), below.map(TextRange::end));
        let found = declared_names::scan(new, &lexed.tokens);
        let old_names = names(old, wider.replaced(&self.declared));
        let new_names = names(new, wider.replacing(&found));
        let changed: FxHashSet<&str> =
            old_names.symmetric_difference(&new_names).map(|&(name, _)| name).collect();
        if window.kept(&self.asked).any(|(_, name)| changed.contains(name.as_str())) {
            return None;
        }

        let mut parser = Parser::new(new, lexed, wider.splice(&self.declared, &found));
        grammar::items(&mut parser);
        let part = parser.finish();
        let below = below.map(|piece| window.moved_range(piece));
        let holds = part.cuts.contains(&above.end())
            && below.is_none_or(|piece| part.cuts.contains(&piece.start()))
            && below.into_iter().chain([above]).all(|piece| part.is_sound(piece));
        let diagnostics = window.splice(self.diagnostics.as_slice(), part.diagnostics.as_slice());
        (holds && diagnostics.len() <= Diagnostics::LIMIT).then(|| Self {
            root: window.splice_tree(&self.root, &part.root, stretch.start()),
            diagnostics: diagnostics.into_iter().collect(),
            broken: window.splice(&self.broken, &part.broken),
            comments: window.splice(&self.comments, &part.comments),
            cuts: window.splice(&self.cuts, &part.cuts),
            asked: window.splice(&self.asked, &part.asked),
            ..part
        })
    }

    /// The nearest above `changed`, and the nearest below it unless the file ends first.
    fn sound_pieces_around(&self, changed: TextRange) -> Option<(TextRange, Option<TextRange>)> {
        let mut pieces = self.cuts.windows(2).map(|pair| TextRange::new(pair[0], pair[1]));
        let is_above = |&piece: &TextRange| piece.end() < changed.start() && self.is_sound(piece);
        let is_below = |&piece: &TextRange| piece.start() > changed.end() && self.is_sound(piece);
        Some((pieces.clone().rfind(is_above)?, pieces.find(is_below)))
    }

    fn is_sound(&self, piece: TextRange) -> bool {
        let diagnostics = self.diagnostics.as_slice();
        let next = diagnostics.partition_point(|it| it.range.start() < piece.start());
        !self.is_broken(piece)
            && diagnostics.get(next).is_none_or(|it| it.range.start() >= piece.end())
    }
}

fn names<'t>(text: &'t str, declared: &[declared_names::Name]) -> FxHashSet<(&'t str, SyntaxKind)> {
    declared.iter().map(|&(range, declarer)| (&text[range], declarer)).collect()
}

/// A part of `old` outside which the two texts are the same.
fn changed_range(old: &str, new: &str) -> TextRange {
    fn shared<'a>(pairs: impl Iterator<Item = (&'a [u8], &'a [u8])>) -> usize {
        pairs.take_while(|(a, b)| a == b).map(|(a, _)| a.len()).sum()
    }
    // Whole blocks are compared far quicker than bytes, and the range need not be exact.
    const BLOCK: usize = 16;
    let (old, new) = (old.as_bytes(), new.as_bytes());
    let prefix = shared(old.chunks_exact(BLOCK).zip(new.chunks_exact(BLOCK)));
    let suffix = shared(old[prefix..].rchunks_exact(BLOCK).zip(new[prefix..].rchunks_exact(BLOCK)));
    crate::edit::span(prefix, old.len() - prefix - suffix)
}
