//! The formatter. It changes nothing but the space between tokens, so it cannot lose code or a
//! comment, and its edits are as small as they can be.
//!
//! `spacing` says what may stand between two tokens, `wrapping` breaks the long lines, and `output`
//! turns each finished line into edits.

mod output;
mod spacing;
mod wrapping;

use rowan::TextRange;

use crate::SyntaxKind::*;
use crate::ast::AstNode;
use crate::{Code, Edit, Node, Parse, Token, overlaps_any, with_stack};
use output::Output;
use spacing::Gap;

const INDENT: usize = 2;

/// A token or a comment, and how it is set off from the one before it.
struct Piece<'a> {
    token: Token<'a>,
    gap: Gap,
    /// The indentation of its statement.
    indent: usize,
}

/// Edits, in order, that give `text` the one style. A declaration with a syntax error is left alone.
pub fn format(text: &str, parse: &Parse) -> Vec<Edit> {
    let mut edits = Vec::new();
    for_each_edit(text, parse, &mut |edit| edits.push(edit));
    edits
}

/// `text` after [`format`]. The edits of a large file would take far more memory than this.
pub fn formatted(text: &str, parse: &Parse) -> String {
    let (mut result, mut copied) = (String::with_capacity(text.len()), 0);
    for_each_edit(text, parse, &mut |edit| {
        result.extend([&text[copied..edit.range.start().into()], &edit.text]);
        copied = edit.range.end().into();
    });
    result + &text[copied..]
}

fn for_each_edit<'a>(text: &'a str, parse: &'a Parse, take: &'a mut dyn FnMut(Edit)) {
    let file = parse.file().syntax();
    let mut collector = Collector {
        text,
        output: Output::new(text, parse, take),
        previous: None,
        after_comment: false,
        frozen: false,
        opens_empty_blocks: false,
    };
    let mut left_alone = left_alone(text, parse);
    for element in file.elements() {
        match element {
            rowan::NodeOrToken::Token(token) => collector.token(token, file, 0, 0),
            rowan::NodeOrToken::Node(item) if left_alone.pop() == Some(true) => {
                collector.leave_alone(item)
            }
            rowan::NodeOrToken::Node(item) => collector.node(item, 0, 0),
        }
    }
    collector.output.finish(collector.frozen);
}

/// For each top-level item, the last first: whether it has a syntax error. One that ends on the
/// line of such an item counts too, for that line's indentation is part of how the error was read.
fn left_alone(text: &str, parse: &Parse) -> Vec<bool> {
    let errors = parse.diagnostics().as_slice().iter().filter(|it| spoils_layout(it.code));
    let errors: Vec<TextRange> =
        errors.map(|it| TextRange::at(it.range.start(), 1.into())).collect();
    let items: Vec<TextRange> = parse.file().syntax().children().map(Node::range).collect();
    let mut next_start = None;
    let is_left = |&item: &TextRange| {
        let shares_line = |next| !text[TextRange::new(item.end(), next)].contains(['\r', '\n']);
        // An error that was dropped may be in any item.
        let is_left = parse.diagnostics().has_overflowed()
            || parse.is_broken(item)
            || overlaps_any(&errors, item)
            || next_start.is_some_and(shares_line);
        next_start = is_left.then_some(item.start());
        is_left
    };
    items.iter().rev().map(is_left).collect()
}

/// Whether the text has a declaration that `format` leaves alone.
pub fn is_partly_unformattable(parse: &Parse) -> bool {
    !parse.broken_ranges().is_empty()
        || parse.diagnostics().has_overflowed()
        || parse.diagnostics().as_slice().iter().any(|it| spoils_layout(it.code))
}

fn spoils_layout(code: Code) -> bool {
    !matches!(code, Code::NeedsExtensions | Code::MissingHeading | Code::KeywordCase)
}

fn line_ends(space: &str) -> usize {
    space.matches(['\r', '\n']).count() - space.matches("\r\n").count()
}

struct Collector<'a> {
    text: &'a str,
    output: Output<'a>,
    /// The latest token that is no comment.
    previous: Option<spacing::Seat>,
    after_comment: bool,
    /// The space before the next piece must stay as it is.
    frozen: bool,
    /// `{ }` on one line would hide an `else` or an `until` after it.
    opens_empty_blocks: bool,
}

impl<'a> Collector<'a> {
    /// `depth` counts the nodes between this one and its statement.
    fn node(&mut self, node: Node<'a>, indent: usize, depth: usize) {
        if node.kind() == Text {
            return self.string(node, indent, depth);
        }
        let has_braces = matches!(node.kind(), Block | Options);
        let goes_on_after_block =
            node.kind() == RepeatUntil || node.kind() == If && node.children().nth(1).is_some();
        let outer = self.opens_empty_blocks;
        if !matches!(node.kind(), Block | Branch) {
            self.opens_empty_blocks = goes_on_after_block;
        }
        for element in node.elements() {
            match element {
                rowan::NodeOrToken::Node(child) if has_braces => {
                    with_stack(|| self.node(child, indent + INDENT, 0))
                }
                rowan::NodeOrToken::Node(child) => {
                    with_stack(|| self.node(child, indent, depth + 1))
                }
                rowan::NodeOrToken::Token(token) => {
                    let is_inside = has_braces && token.kind() == Comment;
                    self.token(
                        token,
                        node,
                        if is_inside { indent + INDENT } else { indent },
                        depth,
                    );
                }
            }
        }
        self.opens_empty_blocks = outer;
    }

    fn string(&mut self, string: Node<'a>, indent: usize, depth: usize) {
        string.walk(string.range(), &mut |token, _| {
            if token.range().start() == string.range().start() {
                self.token(token, string, indent, depth);
            } else {
                self.output.push(Piece { token, gap: Gap::NONE, indent });
            }
        });
    }

    fn leave_alone(&mut self, item: Node<'a>) {
        item.walk(item.range(), &mut |token, _| {
            self.output.push(Piece { token, gap: Gap::Keep, indent: 0 })
        });
        (self.previous, self.after_comment, self.frozen) = (None, false, true);
    }

    fn token(&mut self, token: Token<'a>, parent: Node<'a>, indent: usize, depth: usize) {
        match token.kind() {
            Whitespace => return,
            Stray => self.frozen = true,
            _ => {}
        }
        let written = &self.text[TextRange::new(self.output.end(), token.range().start())];
        let line_ends = line_ends(written);
        let this = (token.kind(), parent.kind(), depth);
        let starts_item =
            spacing::ends_line(self.previous) && !spacing::continues_statement(token.kind());
        let new_line = |indent: usize| {
            let after_opening =
                !self.after_comment && self.previous.is_some_and(|it| it.0 == LBrace);
            Gap::Line {
                indent,
                blank: line_ends > 1 && starts_item && !after_opening && token.kind() != RBrace,
            }
        };
        let closes_empty_block =
            token.kind() == RBrace && self.previous.is_some_and(|it| it.0 == LBrace);
        let in_statement =
            !matches!(parent.kind(), File | Block | Options) && !spacing::ends_line(self.previous);
        let gap = if std::mem::replace(&mut self.frozen, token.kind() == Stray) {
            Gap::Keep
        } else if token.kind() == Comment && line_ends == 0 && !self.after_comment {
            Gap::Inline { space: true, depth: None }
        } else if token.kind() == Comment || self.after_comment {
            new_line(if in_statement { indent + wrapping::CONTINUATION } else { indent })
        } else if starts_item && (self.opens_empty_blocks || !closes_empty_block) {
            new_line(indent)
        } else {
            spacing::between(self.previous.unwrap_or(this), this)
        };
        self.after_comment = token.kind() == Comment;
        if !token.kind().is_trivia() {
            self.previous = Some(this);
        }
        self.output.push(Piece { token, gap, indent });
    }
}

#[cfg(test)]
mod tests;
