//! What is at a place in the text.

use pip_syntax::ast::AstNode;
use pip_syntax::{Node, Token};
use rustc_hash::FxHashSet;

use crate::program::{Expr, ExprId, Stmt, SymbolId, SymbolKind};
use crate::{Analysis, TextRange, TextSize};

/// A declared name, where it is declared or where it is used.
#[derive(Debug, Clone, Copy)]
pub(super) struct Occurrence {
    pub(super) range: TextRange,
    pub(super) symbol: SymbolId,
}

impl Analysis {
    pub(super) fn root(&self) -> Node<'_> {
        self.parse.file().syntax()
    }

    /// Declarations first, then uses, each in no particular order.
    pub(super) fn occurrences(&self) -> impl Iterator<Item = Occurrence> {
        let named = self.program.symbols().filter(|(_, symbol)| !symbol.name.is_empty());
        let declarations = named.map(|(id, symbol)| (symbol.range, id));
        declarations
            .chain(self.program.references.iter().copied())
            .map(|(range, symbol)| Occurrence { range, symbol })
    }

    /// A cursor at either end of a name is on it.
    pub(super) fn occurrence_at(&self, offset: TextSize) -> Option<Occurrence> {
        self.occurrences().find(|found| found.range.contains_inclusive(offset))
    }

    /// The uses of names inside `range`.
    pub(super) fn uses_in(&self, range: TextRange) -> impl Iterator<Item = (TextRange, SymbolId)> {
        self.program.references.iter().copied().filter(move |&(at, _)| range.contains_range(at))
    }

    /// The last token that starts before `offset` and is no comment or space, and its ancestors.
    pub(super) fn token_before(&self, mut offset: TextSize) -> Option<(Token<'_>, Vec<Node<'_>>)> {
        loop {
            let (token, ancestors) = self.root().descend_to(offset.checked_sub(1.into())?)?;
            if !token.kind().is_trivia() {
                return Some((token, ancestors));
            }
            // All the comments in a row are passed at once.
            let (parent, start) = (ancestors.last()?, token.range().start());
            let ranges =
                parent.children().map(Node::range).chain(parent.tokens().map(Token::range));
            let ends = ranges.map(TextRange::end).filter(|&end| end <= start);
            offset = ends.max().unwrap_or(parent.range().start());
        }
    }

    /// The top-level declaration or statement that holds `offset`.
    pub(super) fn item_at(&self, offset: TextSize) -> Option<Node<'_>> {
        self.root().children().find(|item| item.range().contains(offset))
    }

    /// The innermost declaration that holds `range`.
    pub(super) fn declaration_around(&self, range: TextRange) -> Option<SymbolId> {
        let is_declaration = |kind: SymbolKind| !kind.is_local() && kind != SymbolKind::Label;
        let around = self
            .program
            .symbols()
            .filter(|(_, it)| is_declaration(it.kind) && it.extent.contains_range(range));
        around.min_by_key(|(_, symbol)| symbol.extent.len()).map(|(id, _)| id)
    }

    /// `base`, or `base_2` and so on, whichever is the first that the file does not mention.
    pub(super) fn fresh_name(&self, base: &str) -> String {
        let words = self.text().split(|c: char| !c.is_alphanumeric() && c != '_');
        let taken: FxHashSet<&str> = words.filter(|word| word.starts_with(base)).collect();
        let numbered = (2..).map(|number| format!("{base}_{number}"));
        std::iter::once(base.to_owned())
            .chain(numbered)
            .find(|name| !taken.contains(name.as_str()))
            .unwrap_or_default()
    }

    pub(super) fn error_count(&self) -> usize {
        self.diagnostics.iter().filter(|found| found.stops_play()).count()
    }

    /// The outermost expression that has exactly this range.
    pub(super) fn expr_at(&self, range: TextRange) -> Option<(ExprId, &Expr)> {
        self.program.exprs().filter(|(_, expr)| expr.range == range).last()
    }

    /// The innermost statement that holds `range`.
    pub(super) fn statement_around(&self, range: TextRange) -> Option<&Stmt> {
        let around =
            self.program.stmts.iter().filter(|statement| statement.range.contains_range(range));
        around.min_by_key(|statement| statement.range.len())
    }
}
