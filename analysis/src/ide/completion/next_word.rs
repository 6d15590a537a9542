//! The keywords that can carry on an unfinished statement.

use pip_syntax::Node;
use pip_syntax::SyntaxKind::{self, *};
use pip_syntax::ast::{self, AstNode};

use super::place::{Cursor, Place, start_of_item};
use crate::ide::signature_help::{Part, active_part, parts};
use crate::{Analysis, TextSize, Type};

impl Analysis {
    /// After a name or a value: the words that could carry the statement on.
    pub(super) fn after_operand(&self, cursor: &Cursor) -> Place {
        let (offset, extensions) = (cursor.word.start(), self.parse.uses_extensions());
        let is_owner = |node: &&Node| {
            matches!(node.kind(), Canplay | Chooser | Branch | AskOption | Filter | Comprehension)
                && !is_complete(**node, offset)
                || ast::Item::cast(**node).is_some()
        };
        let Some(&owner) = cursor.ancestors.iter().rev().find(is_owner) else {
            return start_of_item(cursor);
        };
        let has = |kind| {
            owner.tokens().any(|token| token.kind() == kind && token.range().end() <= offset)
        };
        let on_new_line =
            self.lines.line_number(offset) > self.lines.line_number(cursor.previous.range().end());
        let is_name = cursor.ancestors.last().is_some_and(|node| node.kind() == Name);
        let may_be_filter = is_in_filter_without_where(&cursor.ancestors, offset);
        let mut words = match owner.kind() {
            _ if extensions && follows_first_item(cursor) => match may_be_filter {
                true => vec![WhereKw, ForKw],
                false => vec![ForKw, AndKw, OrKw, InKw, ModKw],
            },
            Heading => vec![RequiresKw],
            AreaDecl => vec![if is_name { LabeledKw } else { IsKw }],
            PropertyDecl | VariableDecl if is_name && extensions => vec![LabeledKw],
            PropertyDecl if cursor.ancestors.iter().any(|it| it.kind() == Caption) => vec![IsKw],
            VariableDecl if !has(Eq) => Vec::new(),
            PropertyDecl | ActionDecl | Label | Skip => Vec::new(),
            FunctionDecl if !is_name => vec![ReturnsKw],
            Let if is_name => vec![BeKw],
            For | Comprehension if is_name && extensions => vec![InKw, FromKw],
            For if is_name => vec![InKw],
            For if has(InKw) && !has(StartingKw) => vec![StartingKw],
            For | Choose | Comprehension if has(FromKw) && !has(ToKw) => vec![ToKw],
            Comprehension => vec![WhereKw],
            Filter => vec![if is_name { InKw } else { WhereKw }],
            Chooser => vec![ChoiceKw],
            AskOption if !has(IfKw) => vec![IfKw],
            Ask => Vec::new(),
            Deal | Play
                if cursor.previous.text() == "top"
                    && self
                        .token_before(cursor.previous.range().start())
                        .is_some_and(|it| it.0.kind() == ToKw) =>
            {
                vec![OfKw]
            }
            _ if may_be_filter => vec![WhereKw],
            Choose if has(ForKw) => after_target(owner, has, offset),
            Message
                if !on_new_line
                    && cursor.previous.kind() != Quote
                    && self.is_recipient(owner, cursor) =>
            {
                return Place::Value {
                    wanted: Some(Type::String),
                    only_references: false,
                    words: Vec::new(),
                };
            }
            _ if is_name => Vec::new(),
            kind => match parts(kind) {
                Some((_, parts)) => next_words(&parts[active_part(owner, parts, offset) + 1..]),
                None => vec![AndKw, OrKw, InKw, ModKw],
            },
        };
        // A period may be all that the line above lacks.
        if on_new_line
            && (words.is_empty()
                || self.indent_at(offset).len() <= self.indent_at(owner.range().start()).len())
        {
            return start_of_item(cursor);
        }
        words.retain(|&word| word != Quote);
        Place::Words(words)
    }

    fn is_recipient(&self, message: Node, cursor: &Cursor) -> bool {
        message
            .children()
            .next()
            .is_some_and(|first| first.range().end() == cursor.previous.range().end())
    }
}

/// The words that can carry on an `ask ... for`, which `has` some already.
fn after_target(
    choose: Node,
    has: impl Fn(SyntaxKind) -> bool,
    offset: TextSize,
) -> Vec<SyntaxKind> {
    let is_begun = |node: &Node| node.tokens().next().is_some_and(|it| it.range().end() < offset);
    match choose.children().filter(is_begun).find(|it| it.kind() == Taking) {
        Some(it) if it.children().filter(is_begun).any(|it| it.kind() == Condition) => {
            vec![AndKw, OrKw, ElseKw]
        }
        Some(it) if it.token(ToKw).is_some_and(|to| to.range().end() < offset) => {
            vec![WhereKw, ElseKw]
        }
        Some(_) => vec![ToKw, WhereKw, ElseKw],
        None if has(InKw) => vec![TakingWord, ElseKw],
        None if has(FromKw) || has(LikeWord) => vec![ElseKw],
        None => vec![InKw, FromKw, LikeWord],
    }
}

/// Until it has its `for`, a list made by one is read as a plain list.
fn follows_first_item(cursor: &Cursor) -> bool {
    let lists = cursor.ancestors.iter().filter(|node| matches!(node.kind(), List | Comprehension));
    let mut first_items = lists.filter_map(|list| list.children().next());
    first_items.any(|item| item.range().end() == cursor.previous.range().end())
}

/// Until it has its `where`, `[c in list` is read as a list that holds a test.
fn is_in_filter_without_where(ancestors: &[Node], offset: TextSize) -> bool {
    let is_open =
        |list: Node| list.token(RBracket).is_none_or(|close| close.range().start() >= offset);
    ancestors
        .windows(2)
        .any(|pair| pair[0].kind() == List && is_open(pair[0]) && pair[1].token(InKw).is_some())
}

fn is_complete(node: Node, offset: TextSize) -> bool {
    let last_word = match node.kind() {
        Canplay => ToKw,
        Chooser => ChoiceKw,
        Filter => WhereKw,
        Comprehension => {
            let has_test = |it: Node| it.kind() == Condition && it.range().start() < offset;
            let is_before = |kind| node.token(kind).is_some_and(|it| it.range().end() <= offset);
            return !is_before(ForKw) || is_before(RBracket) || node.children().any(has_test);
        }
        _ => return false,
    };
    node.token(last_word).is_some_and(|token| token.range().end() <= offset)
}

/// The words that start the following parts, up to the first that cannot be left out.
fn next_words(following: &[Part]) -> Vec<SyntaxKind> {
    let optional = following.iter().take_while(|part| part.1.starts_with('[')).count();
    following.iter().take(optional + 1).map(|part| part.0).collect()
}
