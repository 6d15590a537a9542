//! Where a mistake in the game keeps a rename from telling whether a word is a use of the name.

use pip_syntax::{Node, SyntaxKind, Token};
use rustc_hash::FxHashMap;

use crate::program::{SymbolId, SymbolKind};
use crate::{Analysis, Code, TextRange, TextSize};

impl Analysis {
    /// The line to mend before `id` can be renamed.
    pub(super) fn line_in_doubt(&self, id: SymbolId) -> Option<u32> {
        let (symbol, reach) = (&self.program[id], self.reach(id));
        let namesakes = self.occurrences().filter(|it| self.program[it.symbol].name == symbol.name);
        let known: FxHashMap<TextRange, SymbolId> =
            namesakes.map(|it| (it.range, it.symbol)).collect();
        let is_property = matches!(symbol.kind, SymbolKind::Property { .. });
        let is_unplaced = |token: Token, parent: Node| match (parent.kind(), token.kind()) {
            (SyntaxKind::PropertyLink, _) => {
                is_property && self.hover(token.range().start()).is_none()
            }
            (SyntaxKind::NameRef, SyntaxKind::Ident) => !is_property && self.parse.is_broken(reach),
            (SyntaxKind::Junk, _) => {
                let before = self.text()[..token.range().start().into()].trim_end();
                is_property || !before.ends_with("->")
            }
            _ => false,
        };
        let mut unplaced = None;
        self.root().walk(reach, &mut |token, parent| {
            if unplaced.is_none()
                && token.text() == symbol.name
                && !known.contains_key(&token.range())
                && is_unplaced(token, parent)
            {
                unplaced = Some(token.range());
            }
        });
        let doubt = (self.beside_a_lost_quote(&symbol.name, reach))
            .or_else(|| self.beside_a_broken_namesake(id, &known))
            .or(unplaced)?;
        // A brace too many spoils all that follows it, so the mistake may be further up.
        let line = |range: TextRange| self.lines.line_number(range.start());
        let mistakes = self.diagnostics.iter().filter(|it| {
            it.is_error() && it.code != Code::MisplacedStatement && reach.contains(it.range.start())
        });
        let mut lines = mistakes.map(|it| line(it.range));
        Some(lines.rfind(|&at| at <= line(doubt)).unwrap_or(line(doubt)))
    }

    /// Where the name could be meant. A local one may be, up to the next routine.
    fn reach(&self, id: SymbolId) -> TextRange {
        let (symbol, whole) = (&self.program[id], self.root().range());
        let is_local = symbol.kind.is_local() || symbol.kind == SymbolKind::Label;
        let Some(item) = self.item_at(symbol.range.start()).filter(|_| is_local) else {
            return whole;
        };
        let routines =
            self.program.routines.iter().map(|it| self.program[it.symbol].extent.start());
        let next = routines.filter(|&start| start >= item.range().end()).min();
        item.range().cover_offset(next.unwrap_or(whole.end()))
    }

    /// On a line with an unterminated string, code cannot be told from prose.
    fn beside_a_lost_quote(&self, name: &str, reach: TextRange) -> Option<TextRange> {
        let strings = self.diagnostics.iter().filter(|it| it.code == Code::UnterminatedString);
        strings.map(|it| it.range).filter(|&it| reach.contains_range(it)).find(|string| {
            let mut words = self.text()[self.line_at(string.start())]
                .split(|c: char| !c.is_alphanumeric() && c != '_');
            words.any(|word| word == name)
        })
    }

    /// A name that is declared in broken code has a scope that is only a guess.
    fn beside_a_broken_namesake(
        &self,
        id: SymbolId,
        known: &FxHashMap<TextRange, SymbolId>,
    ) -> Option<TextRange> {
        let broken = self.parse.broken_ranges();
        let stretch = |at: TextSize| {
            broken.get(broken.partition_point(|it| it.end() <= at)).filter(|it| it.contains(at))
        };
        let is_declared_in = |symbol: SymbolId, range: &TextRange| {
            self.program[symbol].kind == SymbolKind::LoopItem
                && range.contains_range(self.program[symbol].range)
                && range.contains_range(self.program[symbol].visible)
        };
        let mut inside: Vec<(&TextRange, SymbolId)> =
            known.iter().filter_map(|(at, &it)| Some((stretch(at.start())?, it))).collect();
        inside.sort_by_key(|(range, _)| range.start());
        let mut stretches = inside.chunk_by(|a, b| a.0 == b.0);
        let mixed = stretches.find(|uses| {
            uses.iter().any(|it| it.1 == id)
                && uses.iter().any(|it| it.1 != id)
                && uses.iter().any(|it| is_declared_in(it.1, it.0))
        });
        mixed.map(|uses| *uses[0].0)
    }
}
