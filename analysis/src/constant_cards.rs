//! Card expressions whose value is known without running the game.

use crate::program::{ExprId, ExprKind, Program};
use crate::{Rank, Suit, Type, with_stack};

/// `%,%,%~%,%,%` grows fast, and nothing this long is worth knowing in advance.
const LONGEST: usize = 1024;

impl Program {
    /// The ranks, suits or cards that `expr` always gives, by their places. A single one is a list of one.
    pub fn constant(&self, expr: ExprId) -> Option<Vec<u16>> {
        let mut items = Vec::new();
        self.push_constant(expr, &mut items)?;
        Some(items)
    }

    fn push_constant(&self, expr: ExprId, items: &mut Vec<u16>) -> Option<()> {
        let (deck, element) = (&*self.deck, self[expr].ty.element());
        let count = match element {
            Type::Rank => deck.ranks().len(),
            Type::Suit => deck.suits().len(),
            Type::Card => deck.size(),
            _ => return None,
        } as u16;
        let side = |side: ExprId, ty: Type| {
            let places =
                with_stack(|| self.constant(side)).filter(|_| self[side].ty.element() == ty)?;
            Some(places.into_iter().map(|place| place as u8).collect::<Vec<u8>>())
        };
        match self[expr].kind {
            ExprKind::Rank(Rank(place)) | ExprKind::Suit(Suit(place)) => items.push(place.into()),
            ExprKind::Every if element == Type::Suit => {
                let takes_in_none = deck.faces().iter().any(|face| face.suit == deck.no_suit());
                items.extend(0..count + u16::from(takes_in_none))
            }
            ExprKind::Every | ExprKind::BuiltinList => items.extend(0..count),
            ExprKind::Range(from, to) => {
                let (from, to) = (side(from, Type::Rank)?, side(to, Type::Rank)?);
                items.extend(
                    Rank(*from.first()?).through(Rank(*to.first()?)).map(|it| u16::from(it.0)),
                );
            }
            ExprKind::Cards { ranks, suits } => {
                let (ranks, suits) = (side(ranks, Type::Rank)?, side(suits, Type::Suit)?);
                let of_rank =
                    |&rank| suits.iter().flat_map(move |&suit| deck.copies(Rank(rank), Suit(suit)));
                let mut cards = ranks.iter().flat_map(of_rank);
                match self[expr].ty.is_list() {
                    true => items.extend(cards.take(LONGEST + 1)),
                    false => items.push(cards.next()?),
                }
            }
            ExprKind::List(ref parts) => {
                for &part in parts {
                    with_stack(|| self.push_constant(part, items))?;
                }
            }
            _ => return None,
        }
        (items.len() <= LONGEST).then_some(())
    }
}
