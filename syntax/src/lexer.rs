//! Text to tokens. logos finds the regular ones; the submodules deal with strings and with
//! characters that Pip does not have.

mod lookalikes;
pub(crate) mod strings;

use logos::Logos;
use rowan::{TextRange, TextSize};

use crate::SyntaxKind::{self, *};
use crate::edit::span;
use crate::{Code, Diagnostic, Diagnostics, MAX_SOURCE_BYTES};

/// A token that the grammar sees, with the layout that recovery goes by.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Lexeme {
    pub(crate) kind: SyntaxKind,
    /// The keyword that this word spells, even if it is an `Ident` by its capitals or the dialect.
    pub(crate) keyword: Option<SyntaxKind>,
    pub(crate) range: TextRange,
    /// The indentation of the line that it is on.
    pub(crate) indent: u16,
    pub(crate) starts_line: bool,
    /// The lexer has reported this token, or a stray character beside it.
    pub(crate) flawed: bool,
    /// A string that stops at its line's end for want of a closing quote.
    pub(crate) unterminated: bool,
}

#[derive(Default)]
pub(crate) struct Lexed {
    /// Ends with `Eof`.
    pub(crate) tokens: Vec<Lexeme>,
    pub(crate) trivia: Vec<(SyntaxKind, TextRange)>,
    pub(crate) diagnostics: Diagnostics,
    /// The lines with an unterminated string, where code and prose cannot be told apart.
    pub(crate) garbled_lines: Vec<TextRange>,
    pub(crate) extensions: bool,
    /// How many of the tokens have a say in the dialect.
    pub(crate) preamble: usize,
}

pub(crate) fn lex(text: &str) -> Lexed {
    let mut lexer = Lexer { text, starts_line: true, ..Lexer::default() };
    if text.len() > MAX_SOURCE_BYTES {
        lexer.refuse_oversized();
    } else {
        lexer.run(span(0, text.len()));
    }
    let mut lexed = lexer.out;
    let tokens = &lexed.tokens;
    let after_heading = tokens.iter().position(|token| token.kind == Dot).map_or(0, |dot| dot + 1);
    let using_line = end_of_using_line(tokens);
    let extensions = using_line.is_some() || attempts_using(&tokens[after_heading..]);
    let heading = if after_heading == 0 { tokens.len() } else { after_heading + 2 };
    lexed.preamble = heading.max(using_line.unwrap_or(0));
    lexed.in_dialect(text, extensions)
}

/// The tokens of some whole lines of `text`.
pub(crate) fn lex_stretch(text: &str, stretch: TextRange, extensions: bool) -> Lexed {
    let line_start = stretch.start();
    let mut lexer = Lexer { text, starts_line: true, line_start, ..Lexer::default() };
    lexer.run(stretch);
    lexer.out.preamble = end_of_using_line(&lexer.out.tokens).unwrap_or(0);
    lexer.out.in_dialect(text, extensions)
}

/// The tokens of a string's `braces`, as if they were on one line, unless one of them is a mistake.
pub(crate) fn lex_braces(text: &str, braces: TextRange, extensions: bool) -> Option<Lexed> {
    if text[braces][1..].contains(['#', '"', '\\', '{']) {
        return None;
    }
    let mut lexed = lex_stretch(&text[..braces.end().into()], braces, extensions);
    lexed.tokens.iter_mut().for_each(|token| token.starts_line = token.kind == Eof);
    lexed.diagnostics.as_slice().is_empty().then_some(lexed)
}

/// Whether the tokens before a stretch of lines stay as they were when it is replaced. A string or a
/// `/*` up there may have looked this far for its end.
pub(crate) fn rest_is_read_alike(old: &str, was: TextRange, new: &str, is: TextRange) -> bool {
    !lookalikes::comment_may_reach(old, was.start().into())
        && strings::effect_on_quotes(&old[was]) == strings::effect_on_quotes(&new[is])
}

impl Lexed {
    fn in_dialect(self, text: &str, extensions: bool) -> Self {
        let mut tokens = self.tokens;
        for token in tokens.iter_mut().filter(|token| extensions && token.kind == Ident) {
            let spelled = |word: &SyntaxKind| word.spelling() == &text[token.range];
            if let Some(word) = token.keyword.filter(|w| w.is_reserved(true)).filter(spelled) {
                token.kind = word;
            }
        }
        Self { tokens, extensions, ..self }
    }
}

#[derive(Default)]
struct Lexer<'t> {
    text: &'t str,
    out: Lexed,
    string_ends: strings::StringEnds,
    /// Invalid characters on the current line, held back in case it turns out to be garbled.
    line_errors: Vec<Diagnostic>,
    line_start: TextSize,
    indent: u16,
    starts_line: bool,
    flaw_pending: bool,
}

impl Lexer<'_> {
    fn run(&mut self, stretch: TextRange) {
        let mut offset = stretch.start().into();
        if offset == 0 && self.text.starts_with('\u{feff}') {
            offset = '\u{feff}'.len_utf8();
            self.out.trivia.push((Whitespace, span(0, offset)));
        }
        while offset < stretch.end().into() {
            offset += self.next(offset);
        }
        self.end(offset);
    }

    /// Reads one token at `start` and returns its length.
    fn next(&mut self, start: usize) -> usize {
        let rest = &self.text[start..];
        let mut logos = SyntaxKind::lexer(rest);
        let found = logos.next().and_then(Result::ok).map(|kind| (kind, logos.span().end));
        let (kind, length) = match found {
            Some((Quote, _)) => return self.string(start),
            Some((kind, length)) if !lookalikes::spoils(kind, &rest[length..]) => (kind, length),
            _ => {
                let lookalike = lookalikes::read(self.text, start);
                self.flaw_pending |= lookalike.kind != Comment;
                self.report_on_line(lookalike.diagnostic);
                // An escaped quote opens no string, even where a lost quote has left it outside one.
                let (read, after) = rest.split_at(lookalike.length);
                let is_escape =
                    lookalike.kind == Stray && read.ends_with('\\') && after.starts_with('"');
                (lookalike.kind, lookalike.length + usize::from(is_escape))
            }
        };
        self.push(kind, span(start, length));
        length
    }

    fn string(&mut self, start: usize) -> usize {
        let (length, closed) = self.string_ends.measure(self.text, start);
        let range = span(start, length);
        self.flaw_pending |= !closed;
        self.push(Quote, range);
        if let (false, Some(token)) = (closed, self.out.tokens.last_mut()) {
            token.unterminated = true;
            self.line_errors.clear();
            self.out.garbled_lines.push(TextRange::new(self.line_start, range.end()));
            self.out.diagnostics.push(strings::unterminated(&self.text[range], range));
        }
        length
    }

    fn push(&mut self, kind: SyntaxKind, range: TextRange) {
        let text = &self.text[range];
        if kind.is_trivia() {
            self.out.trivia.push((kind, range));
            if kind == Whitespace {
                self.note_layout(range);
            }
            return;
        }
        let keyword = if kind == Ident { SyntaxKind::keyword_in_any_case(text) } else { None };
        let reserved = keyword.filter(|word| word.is_reserved(false) && word.spelling() == text);
        self.out.tokens.push(Lexeme {
            kind: reserved.unwrap_or(kind),
            keyword,
            range,
            indent: self.indent,
            starts_line: std::mem::take(&mut self.starts_line),
            flawed: std::mem::take(&mut self.flaw_pending),
            unterminated: false,
        });
    }

    fn note_layout(&mut self, space: TextRange) {
        let text = &self.text[space];
        let line_break = text.bytes().rposition(|byte| matches!(byte, b'\r' | b'\n'));
        let Some(indent_start) =
            line_break.map(|at| at + 1).or((space.start() == 0.into()).then_some(0))
        else {
            return;
        };
        self.end_line();
        self.line_start = space.start() + TextSize::from(indent_start as u32);
        let width = |c: char| if c == '\t' { 4 } else { 1 };
        self.indent = text[indent_start..].chars().map(width).fold(0, u16::saturating_add);
    }

    fn end_line(&mut self) {
        // Stray characters that end a line spoil the token before them, not the next line.
        if let (true, Some(last)) = (self.flaw_pending, self.out.tokens.last_mut()) {
            last.flawed |= !self.starts_line;
        }
        self.flaw_pending = false;
        self.starts_line = true;
        for error in self.line_errors.drain(..) {
            self.out.diagnostics.push(error);
        }
    }

    fn report_on_line(&mut self, diagnostic: Diagnostic) {
        const MOST_PER_LINE: usize = 20;
        if self.line_errors.len() < MOST_PER_LINE {
            self.line_errors.push(diagnostic);
        }
    }

    fn refuse_oversized(&mut self) {
        self.out.trivia.push((Stray, span(0, self.text.len())));
        self.out.diagnostics.push(Diagnostic::new(
            Code::TooComplex,
            span(0, 0),
            format!(
                "this file is larger than {} MiB, the limit for a game",
                MAX_SOURCE_BYTES >> 20
            ),
            "check that it is the right file, or make it smaller",
        ));
        self.out.garbled_lines.push(span(0, 0));
        self.end(self.text.len());
    }

    fn end(&mut self, offset: usize) {
        self.end_line();
        self.indent = 0;
        self.push(Eof, span(offset, 0));
    }
}

/// The position after the last `Using extensions`. Both words are ordinary names, so
/// `message Using extensions.` is a recipient and a text.
fn end_of_using_line(tokens: &[Lexeme]) -> Option<usize> {
    let is_using_line = |&index: &usize| {
        tokens[index].keyword == Some(UsingKw)
            && tokens[index + 1].keyword == Some(ExtensionsKw)
            && (index == 0 || tokens[index - 1].kind != MessageKw)
    };
    (0..tokens.len()).rfind(is_using_line).map(|index| index + 2)
}

/// Whether `tokens`, which follow the heading, start with `Using extensions.` or a try at it.
pub(crate) fn attempts_using(tokens: &[Lexeme]) -> bool {
    let [first, second, ..] = tokens else { return false };
    let is_type = first.keyword.is_some_and(SyntaxKind::is_type);
    matches!(first.keyword, Some(UsingKw | ExtensionsKw))
        || first.kind == Ident && !is_type && second.keyword == Some(ExtensionsKw)
}

/// The text up to its first line end.
fn first_line(text: &str) -> &str {
    &text[..text.find(['\r', '\n']).unwrap_or(text.len())]
}
