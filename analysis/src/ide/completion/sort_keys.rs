//! What can follow `order ... by`, with the extensions.

use super::Completion;
use crate::program::{SymbolId, SymbolKind};
use crate::{Analysis, Type, properties};

impl Analysis {
    /// Whether the game's own `symbol` can put a list of `item`s in order.
    pub(super) fn is_sort_key(&self, symbol: SymbolId, item: Type) -> bool {
        let symbol = &self.program[symbol];
        match (symbol.kind, &*symbol.parameters) {
            (SymbolKind::Ordering, _) => item.fits(Type::Card),
            (SymbolKind::Function, &[only]) => self.program[only].ty.fits(item) && rises(symbol.ty),
            (SymbolKind::Property { owner }, _) => owner == item && rises(symbol.ty),
            _ => false,
        }
    }

    pub(super) fn sort_keys(&self, names: &[SymbolId], item: Type) -> Vec<Completion> {
        let mut keys = self.properties(names, item, None);
        keys.retain(|key| {
            key.help.is_none()
                || properties::builtin(item, &key.label).is_some_and(|it| rises(it.ty))
        });
        // A Function is only named here, not called.
        keys.into_iter().map(|key| Completion { snippet: None, ..key }).collect()
    }
}

fn rises(ty: Type) -> bool {
    matches!(ty, Type::Number | Type::Rank | Type::Suit)
}
