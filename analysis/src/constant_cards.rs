//! Card expressions whose value is known without running the game.

use crate::program::{ExprId, ExprKind, Program};
use crate::{Card, Rank, Suit, Type, with_stack};

/// `%,%,%~%,%,%` grows fast, and nothing this long is worth knowing in advance.
const LONGEST: usize = 1024;

impl Program {
    /// The ranks, suits or cards that `expr` always gives, as bytes. A single one is a list of one.
    pub fn constant(&self, expr: ExprId) -> Option<Vec<u8>> {
        let mut items = Vec::new();
        self.push_constant(expr, &mut items)?;
        Some(items)
    }

    fn push_constant(&self, expr: ExprId, items: &mut Vec<u8>) -> Option<()> {
        let element = self[expr].ty.element();
        let count = match element {
            Type::Rank => Rank::COUNT,
            Type::Suit => Suit::COUNT,
            Type::Card => Card::COUNT,
            _ => return None,
        };
        let side = |side: ExprId, ty: Type| {
            with_stack(|| self.constant(side)).filter(|_| self[side].ty.element() == ty)
        };
        match self[expr].kind {
            ExprKind::Rank(Rank(byte)) | ExprKind::Suit(Suit(byte)) => items.push(byte),
            ExprKind::Every => items.extend(0..count),
            ExprKind::Range(from, to) => {
                let (from, to) = (side(from, Type::Rank)?, side(to, Type::Rank)?);
                items.extend(Rank(*from.first()?).through(Rank(*to.first()?)).map(|rank| rank.0));
            }
            ExprKind::Cards { ranks, suits } => {
                let (ranks, suits) = (side(ranks, Type::Rank)?, side(suits, Type::Suit)?);
                let of_rank =
                    |&rank| suits.iter().map(move |&suit| Card::new(Rank(rank), Suit(suit)).0);
                items.extend(ranks.iter().flat_map(of_rank).take(LONGEST + 1));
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
