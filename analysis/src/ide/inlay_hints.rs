//! What the text leaves unsaid: the types of local names, and the sizes of card expressions.

use pip_syntax::counted;

use crate::program::{ExprKind, SymbolKind};
use crate::{Analysis, TextRange, TextSize, Type};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct InlayHint {
    pub offset: TextSize,
    pub text: String,
    pub is_type: bool,
}

impl Analysis {
    /// In file order.
    pub fn inlay_hints(&self, range: TextRange) -> Vec<InlayHint> {
        let program = &self.program;
        let with_implied_types = program.symbols().flat_map(|(id, symbol)| match symbol.kind {
            SymbolKind::Let if !self.text()[symbol.extent].starts_with(char::is_uppercase) => {
                vec![id]
            }
            SymbolKind::LoopItem => vec![id],
            SymbolKind::Rule | SymbolKind::Ordering => symbol.parameters.to_vec(),
            _ => Vec::new(),
        });
        let types = with_implied_types
            .map(|id| &program[id])
            .filter(|it| it.ty != Type::Unknown && !it.name.is_empty());
        let types = types.map(|it| InlayHint {
            offset: it.range.end(),
            text: format!(": {}", it.ty),
            is_type: true,
        });

        let mut sizes: Vec<(TextRange, usize)> = Vec::new();
        for (id, expr) in program
            .exprs()
            .filter(|(_, it)| it.ty == Type::CARDS && it.range.intersect(range).is_some())
        {
            // An expression comes after its parts, and its size takes the place of theirs.
            let parts =
                sizes.iter().rev().take_while(|part| expr.range.contains_range(part.0)).count();
            let is_plain_to_see = !matches!(expr.kind, ExprKind::Cards { .. }) && parts == 0;
            if let Some(cards) = program.constant(id).filter(|_| !is_plain_to_see) {
                sizes.truncate(sizes.len() - parts);
                sizes.push((expr.range, cards.len()));
            }
        }
        let sizes = sizes.into_iter().map(|(at, size)| InlayHint {
            offset: at.end(),
            text: counted(size, "card"),
            is_type: false,
        });
        let mut hints: Vec<InlayHint> =
            types.chain(sizes).filter(|hint| range.contains_inclusive(hint.offset)).collect();
        hints.sort_by_key(|hint| hint.offset);
        hints
    }
}

#[cfg(test)]
mod tests {
    use crate::TextRange;
    use crate::fixture::{marked, selected};

    fn hinted(fixture: &str) -> String {
        let (analysis, range) = selected(fixture);
        marked(
            &analysis,
            analysis
                .inlay_hints(range)
                .into_iter()
                .map(|it| (TextRange::empty(it.offset), it.text)),
        )
    }

    #[test]
    fn types_and_sizes_are_shown() {
        assert_eq!(
            hinted(
                "$0Rule r(p, c, a) = c in 2..5~H or c == Q~S. Action a { for t in teams { let x be t->stash. } }$1"
            ),
            "Rule r(p<: Player>, c<: Card>, a<: Area>) = c in 2..5~H<4 cards> or c == Q~S. Action a { for t<: Team> in teams { let x<: CardList> be t->stash. } }"
        );
    }

    #[test]
    fn a_joined_list_shows_its_whole_size() {
        assert_eq!(
            hinted("$0Deck d = [%~H; Q~S]. Deck e = [2~C; 3~C].$1"),
            "Deck d = [%~H; Q~S]<14 cards>. Deck e = [2~C; 3~C]."
        );
    }

    #[test]
    fn nothing_is_shown_outside_the_range_or_for_what_is_unknown() {
        assert_eq!(
            hinted("Action a {\n let w be 1.\n $0let x be nope.\n let y be 2\n$1"),
            "Action a {\n let w be 1.\n let x be nope.\n let y<: Number> be 2\n"
        );
    }
}
