//! Where variables, Areas and properties live.

use pip_analysis::program::{Program, SymbolId, SymbolKind};
use pip_analysis::{Item, Property, Type};
use rustc_hash::FxHashMap;

use crate::bytecode::{Slot, slots};

pub(crate) struct Layout {
    /// A variable's slot, an added property's column, an Area's row or a routine's index.
    places: FxHashMap<SymbolId, u32>,
    /// Row 0 is for the nameless Area that a Rule may see.
    pub(super) area_rows: u32,
    pub(super) area_names: Slot,
    pub(super) area_cards: Slot,
    pub(super) slots: Slot,
}

impl Layout {
    pub(crate) fn new(program: &Program) -> Self {
        let area_rows = program.areas.len() as u32 + 1;
        let (area_names, area_cards) = (slots::FIXED, slots::FIXED + area_rows);
        let mut layout = Self {
            places: FxHashMap::default(),
            area_rows,
            area_names,
            area_cards,
            slots: area_cards + area_rows,
        };
        layout.places.extend(program.areas.iter().map(|area| area.symbol).zip(1..));
        layout.places.extend(program.routines.iter().map(|routine| routine.symbol).zip(1..));
        for (id, symbol) in program.symbols() {
            if let Some(rows) = layout.rows(symbol.kind) {
                layout.places.insert(id, layout.slots);
                // A game that overflows this fails at its first instruction, for want of memory.
                layout.slots = layout.slots.saturating_add(rows).min(Slot::MAX / 2);
            }
        }
        layout
    }

    /// How many slots a symbol takes, if it lives in any.
    pub(super) fn rows(&self, kind: SymbolKind) -> Option<u32> {
        match kind {
            SymbolKind::Variable => Some(1),
            SymbolKind::Property { owner: Type::Card } => Some(slots::CARD_ROWS),
            SymbolKind::Property { owner: Type::Area } => Some(self.area_rows),
            SymbolKind::Property { .. } => Some(slots::SEAT_ROWS),
            _ => None,
        }
    }

    pub(crate) fn place(&self, symbol: SymbolId) -> u32 {
        self.places[&symbol]
    }

    /// The column of a card's, player's, team's or Area's property.
    pub(crate) fn column(&self, owner: Type, property: Property) -> Slot {
        match (property, owner) {
            (Property::Added(symbol), _) => self.place(symbol),
            (Property::Name, Type::Area) => self.area_names,
            (Property::Stash, Type::Team) => slots::TEAM_STASH,
            (Property::Score, Type::Team) => slots::TEAM_SCORE,
            (Property::Rank, _) => slots::RANK,
            (Property::Suit, _) => slots::SUIT,
            (Property::LastPlayedBy, _) => slots::LAST_PLAYED_BY,
            (Property::Name, _) => slots::NAME,
            (Property::Hand, _) => slots::HAND,
            (Property::Stash, _) => slots::STASH,
            (Property::Score, _) => slots::SCORE,
            (Property::Team, _) => slots::TEAM,
            (Property::Players, _) => slots::TEAM_PLAYERS,
            (Property::Cards, _) => self.area_cards,
            (Property::Size | Property::First | Property::Last | Property::Value, _) => {
                unreachable!("{property:?} is worked out, not stored")
            }
        }
    }
}

/// Whether a list of this type holds whole values rather than bytes.
pub(super) fn is_wide(list: Type) -> bool {
    matches!(list, Type::List(Item::Number | Item::String))
}
