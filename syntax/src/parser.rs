//! The cursor, tree builder and error bookkeeping that the grammar's functions share.
//!
//! The text is parsed in *segments*: a simple statement, or the part of a statement before a
//! brace. A segment reports only its first break of the grammar, and is then recorded as broken.

use std::cell::{OnceCell, RefCell};
use std::mem::take;

use rowan::{Checkpoint, GreenNodeBuilder, TextRange, TextSize};
use rustc_hash::FxHashMap;

use crate::SyntaxKind::{self, *};
use crate::lexer::{Lexed, Lexeme};
use crate::limits::MAX_NESTING;
use crate::{Code, Diagnostic, Parse, declared_names, overlaps_any, quote};

/// A file with more broken segments than this is no game, and the rest of it is not read.
const MOST_BREAKS: usize = 10_000;

pub(crate) struct Parser<'t> {
    text: &'t str,
    lexed: Lexed,
    position: usize,
    next_trivia: usize,
    builder: GreenNodeBuilder<'static>,
    broken: Vec<TextRange>,
    /// The position of the current segment's first token.
    segment: usize,
    segment_broken: bool,
    breaks: usize,
    nesting: usize,
    declared: Vec<declared_names::Name>,
    declarers: OnceCell<FxHashMap<&'t str, SyntaxKind>>,
    asked: RefCell<Vec<(TextSize, String)>>,
    cuts: Vec<TextSize>,
    pub(crate) context: Context,
}

/// What the grammar remembers from one rule to the next.
#[derive(Default)]
pub(crate) struct Context {
    /// The position of the next top-level Action or Function, which no block runs past.
    pub(crate) next_routine: usize,
    /// How many more `{` than `}` there are before `next_routine`.
    pub(crate) unclosed_braces: isize,
    pub(crate) in_function: bool,
    pub(crate) in_assignment: bool,
    pub(crate) reported_nesting: bool,
    pub(crate) has_reserved_names: bool,
    pub(crate) lacks_heading: bool,
}

impl<'t> Parser<'t> {
    pub(crate) fn new(text: &'t str, lexed: Lexed, declared: Vec<declared_names::Name>) -> Self {
        let mut builder = GreenNodeBuilder::new();
        builder.start_node(File.raw());
        Self {
            text,
            broken: lexed.garbled_lines.clone(),
            lexed,
            position: 0,
            next_trivia: 0,
            builder,
            segment: 0,
            segment_broken: false,
            breaks: 0,
            nesting: 0,
            declared,
            declarers: OnceCell::new(),
            asked: RefCell::default(),
            cuts: Vec::new(),
            context: Context::default(),
        }
    }

    pub(crate) fn finish(mut self) -> Parse {
        self.flush_trivia();
        self.builder.finish_node();
        self.broken.sort_by_key(|range| range.start());
        self.broken.dedup_by(|later, earlier| {
            let overlap = later.start() <= earlier.end();
            if overlap {
                *earlier = earlier.cover(*later);
            }
            overlap
        });
        let Context { has_reserved_names, lacks_heading, .. } = self.context;
        if has_reserved_names || lacks_heading || self.lexed.diagnostics.has_overflowed() {
            self.cuts.clear();
        }
        self.lexed.diagnostics.sort();
        Parse {
            cuts: self.cuts,
            declared: self.declared,
            asked: self.asked.into_inner(),
            root: self.builder.finish(),
            diagnostics: self.lexed.diagnostics,
            broken: self.broken,
            comments: self
                .lexed
                .trivia
                .iter()
                .filter(|it| it.0 == Comment)
                .map(|it| it.1)
                .collect(),
            extensions: self.lexed.extensions,
        }
    }

    // Looking at tokens.

    pub(crate) fn current(&self) -> Lexeme {
        self.lexed.tokens[self.position]
    }

    pub(crate) fn nth(&self, n: usize) -> Lexeme {
        self.lexed.tokens[(self.position + n).min(self.lexed.tokens.len() - 1)]
    }

    pub(crate) fn previous(&self) -> Lexeme {
        self.lexed.tokens[self.position.saturating_sub(1)]
    }

    /// The current token and all after it.
    pub(crate) fn ahead(&self) -> &[Lexeme] {
        &self.lexed.tokens[self.position..]
    }

    pub(crate) fn position(&self) -> usize {
        self.position
    }

    pub(crate) fn at(&self, kind: SyntaxKind) -> bool {
        self.current().kind == kind
    }

    /// Like `at`, but also for a word in the wrong capitals or the wrong dialect.
    pub(crate) fn at_word(&self, kind: SyntaxKind) -> bool {
        self.at(kind) || self.current().keyword == Some(kind)
    }

    /// Whether the `n`th token is a name that spells one of the placed words.
    pub(crate) fn nth_is_placed(&self, n: usize, word: SyntaxKind) -> bool {
        self.nth(n).kind == Ident && self.source(self.nth(n).range) == word.spelling()
    }

    pub(crate) fn at_placed(&self, word: SyntaxKind) -> bool {
        self.nth_is_placed(0, word)
    }

    /// Whether the `n`th token follows the one before it with no space between.
    pub(crate) fn touches(&self, n: usize) -> bool {
        let before = if n == 0 { self.previous() } else { self.nth(n - 1) };
        before.range.end() == self.nth(n).range.start()
    }

    pub(crate) fn source(&self, range: TextRange) -> &'t str {
        &self.text[range]
    }

    pub(crate) fn current_text(&self) -> &'t str {
        self.source(self.current().range)
    }

    /// From `start` to the end of the last token taken.
    pub(crate) fn range_from(&self, start: TextSize) -> TextRange {
        TextRange::new(start, self.previous().range.end().max(start))
    }

    pub(crate) fn extensions(&self) -> bool {
        self.lexed.extensions
    }

    /// The keyword that declares `name` somewhere in the file, if one does.
    pub(crate) fn declarer_of(&self, name: &str) -> Option<SyntaxKind> {
        self.asked.borrow_mut().push((self.previous().range.start(), name.into()));
        let declarers =
            self.declarers.get_or_init(|| declared_names::by_name(self.text, &self.declared));
        declarers.get(name).copied()
    }

    /// Between two declarations: notes the place, if a parser that started here would read the same.
    pub(crate) fn note_cut(&mut self) {
        let Lexeme { kind, range, .. } = self.current();
        if matches!(kind, ActionKw | FunctionKw)
            && self.nth(1).kind == Ident
            && self.text[..range.start().into()].ends_with(['\r', '\n'])
            && self.position >= self.context.next_routine.max(self.lexed.preamble)
            && self.position == self.segment
            && !self.segment_broken
        {
            self.cuts.push(range.start());
        }
    }

    // Building the tree.

    pub(crate) fn bump(&mut self) {
        self.bump_as(self.current().kind);
    }

    pub(crate) fn bump_as(&mut self, kind: SyntaxKind) {
        self.bump_with(|p, token| p.leaf(kind, token.range));
    }

    /// Takes the current token, which `build` must add to the tree, whole or in pieces.
    pub(crate) fn bump_with(&mut self, build: impl FnOnce(&mut Self, Lexeme)) {
        let token = self.current();
        if token.kind != Eof {
            self.flush_trivia();
            if token.flawed {
                self.break_segment();
            }
            build(self, token);
            self.position += 1;
        }
    }

    pub(crate) fn leaf(&mut self, kind: SyntaxKind, range: TextRange) {
        self.builder.token(kind.raw(), &self.text[range]);
    }

    /// Takes the current token as `kind`, and reports a keyword in the wrong capitals.
    pub(crate) fn bump_word(&mut self, kind: SyntaxKind) {
        let (token, written) = (self.current(), self.current_text());
        if token.kind == Ident && written != kind.spelling() {
            self.report(Diagnostic::keyword_case(token.range, written, kind.spelling()));
        }
        self.bump_as(kind);
    }

    pub(crate) fn eat(&mut self, kind: SyntaxKind) -> bool {
        let found =
            self.at_word(kind) || SyntaxKind::PLACED_WORDS.contains(&kind) && self.at_placed(kind);
        if found {
            self.bump_word(kind);
        }
        found
    }

    pub(crate) fn node<T>(&mut self, kind: SyntaxKind, build: impl FnOnce(&mut Self) -> T) -> T {
        let start = self.checkpoint();
        self.node_from(start, kind, build)
    }

    /// A node that also holds all that was built since `start`.
    pub(crate) fn node_from<T>(
        &mut self,
        start: Checkpoint,
        kind: SyntaxKind,
        build: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.builder.start_node_at(start, kind.raw());
        let result = build(self);
        self.builder.finish_node();
        result
    }

    /// An empty node straight after the last token, which keeps the place of a missing part.
    pub(crate) fn placeholder(&mut self, kind: SyntaxKind) {
        self.builder.start_node(kind.raw());
        self.builder.finish_node();
    }

    pub(crate) fn checkpoint(&mut self) -> Checkpoint {
        self.flush_trivia();
        self.builder.checkpoint()
    }

    fn flush_trivia(&mut self) {
        let until = self.current().range.start();
        while let Some(&(kind, range)) = self.lexed.trivia.get(self.next_trivia)
            && range.start() < until
        {
            self.leaf(kind, range);
            self.next_trivia += 1;
        }
    }

    /// Runs `inside` one level deeper, or skips what it would have parsed if that is too deep.
    pub(crate) fn nested(&mut self, inside: impl FnOnce(&mut Self)) {
        if self.nesting >= MAX_NESTING {
            return self.skip_too_deep();
        }
        self.nesting += 1;
        crate::with_stack(|| inside(self));
        self.nesting -= 1;
    }

    /// Lets `parse` read the tokens of a string's `braces`, in the middle of taking that string.
    /// Returns false if they break the grammar, which is then left to the caller to report.
    pub(crate) fn within_string(
        &mut self,
        mut braces: Lexed,
        parse: impl FnOnce(&mut Self),
    ) -> bool {
        std::mem::swap(&mut self.lexed, &mut braces);
        let (position, next_trivia) = (take(&mut self.position), take(&mut self.next_trivia));
        let (segment, was_broken) = (take(&mut self.segment), take(&mut self.segment_broken));
        let breaks = self.breaks;
        parse(self);
        let is_sound = !self.segment_broken;
        std::mem::swap(&mut self.lexed, &mut braces);
        (self.position, self.next_trivia, self.breaks) = (position, next_trivia, breaks);
        (self.segment, self.segment_broken) = (segment, was_broken);
        let keeps_its_code = |found: &&Diagnostic| is_sound || found.code == Code::TooComplex;
        let kept: Vec<_> = braces.diagnostics.as_slice().iter().filter(keeps_its_code).collect();
        let is_explained = is_sound || !kept.is_empty();
        kept.into_iter().for_each(|found| self.report(found.clone()));
        is_explained
    }

    pub(crate) fn whole_text(&self) -> &'t str {
        self.text
    }

    pub(crate) fn is_nested(&self) -> bool {
        self.nesting > 0
    }

    fn skip_too_deep(&mut self) {
        if !std::mem::replace(&mut self.context.reported_nesting, true) {
            self.report(Diagnostic::new(
                Code::TooComplex,
                self.current().range,
                format!("blocks and brackets are nested more than {MAX_NESTING} deep here"),
                "move the inner part into an Action or a `let` of its own",
            ));
        }
        self.break_segment();
        self.node(Missing, |p| {
            let mut open = 0_usize;
            while !p.at(Eof) {
                match p.current().kind {
                    LParen | LBracket | LBrace => open += 1,
                    RParen | RBracket | RBrace => open = open.saturating_sub(1),
                    _ => {}
                }
                p.bump();
                if open == 0 {
                    break;
                }
            }
        });
    }

    // Errors.

    /// Reports a mistake that leaves no doubt about how the code should be read.
    pub(crate) fn report(&mut self, diagnostic: Diagnostic) {
        if !self.segment_broken && !overlaps_any(&self.lexed.garbled_lines, diagnostic.range) {
            self.lexed.diagnostics.push(diagnostic);
        }
    }

    /// Reports a mistake after which the rest of the segment is a guess.
    pub(crate) fn fail(&mut self, diagnostic: Diagnostic) {
        if !self.current().flawed {
            self.report(diagnostic);
        }
        self.break_segment();
    }

    pub(crate) fn syntax_error(&mut self, message: impl Into<String>, help: impl Into<String>) {
        self.fail(Diagnostic::new(Code::SyntaxError, self.current().range, message, help));
    }

    /// Reports that `wanted` should come next.
    pub(crate) fn expected(&mut self, wanted: &str, help: &str) {
        if self.segment_broken {
            return;
        }
        let (found, before) = (self.current(), self.previous());
        let (range, message) = if found.starts_line && self.position > self.segment {
            (
                before.range,
                format!("{wanted} is missing after {}", quote(self.source(before.range))),
            )
        } else {
            (found.range, format!("{wanted} is missing before {}", quote(self.current_text())))
        };
        self.fail(Diagnostic::new(Code::SyntaxError, range, message, help));
    }

    pub(crate) fn require_extensions(&mut self, range: TextRange, construct: &str) {
        if !self.extensions() {
            self.report(Diagnostic::needs_extensions(range, construct));
        }
    }

    /// For a form that starts with no word of its own, and so is a plain mistake in standard Pip.
    pub(crate) fn fail_in_standard_pip(&mut self, range: TextRange, construct: &str) {
        if !self.extensions() {
            let needs_them = Diagnostic::needs_extensions(range, construct);
            self.fail(Diagnostic { code: Code::SyntaxError, ..needs_them });
        }
    }

    pub(crate) fn break_segment(&mut self) {
        self.breaks += usize::from(!self.segment_broken);
        self.segment_broken = true;
    }

    pub(crate) fn segment_is_broken(&self) -> bool {
        self.segment_broken
    }

    /// How many segments have been broken so far.
    pub(crate) fn breaks(&self) -> usize {
        self.breaks
    }

    /// The indentation of the line on which the current segment starts.
    pub(crate) fn segment_indent(&self) -> u16 {
        self.lexed.tokens[self.segment].indent
    }

    fn skip_to_the_end(&mut self) {
        self.node(Junk, |p| {
            while !p.at(Eof) {
                p.bump();
            }
        });
    }

    pub(crate) fn mark_broken(&mut self, range: TextRange) {
        self.broken.push(range);
    }

    pub(crate) fn end_segment(&mut self) {
        if take(&mut self.segment_broken) {
            if self.breaks > MOST_BREAKS && self.lexed.diagnostics.has_overflowed() {
                self.skip_to_the_end();
            }
            // A segment with no tokens, as for a missing `until`, belongs to the text before it.
            let start = self.lexed.tokens[self.segment].range.start();
            self.mark_broken(self.range_from(start.min(self.previous().range.end())));
        }
        self.segment = self.position;
    }
}
