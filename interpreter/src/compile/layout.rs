//! Where variables, Areas and properties live.

use pip_analysis::program::{Program, SymbolId, SymbolKind};
use pip_analysis::{Item, Property, Type};
use rustc_hash::FxHashMap;

use crate::bytecode::{Query, Slot, slots};

pub(crate) struct Layout {
    /// A variable's slot, an added property's column, the first row of an Area or a group, or a
    /// routine's index.
    places: FxHashMap<SymbolId, u32>,
    cards: usize,
    /// Row 0 is for the nameless Area that a Rule may see.
    pub(super) area_rows: u32,
    pub(super) area_names: Slot,
    pub(super) area_cards: Slot,
    pub(super) slots: Slot,
}

impl Layout {
    pub(crate) fn new(program: &Program) -> Self {
        let (mut places, mut area_rows, cards) = (FxHashMap::default(), 1, program.deck.size());
        for area in &program.areas {
            places.insert(area.symbol, area_rows);
            area_rows += area.members() * program.heading.most_owners(area.owner) as u32;
        }
        let area_names = slots::first_free(cards);
        let area_cards = area_names + area_rows;
        let slots = area_cards + area_rows;
        let mut layout = Self { places, cards, area_rows, area_names, area_cards, slots };
        layout.places.extend(program.routines.iter().map(|routine| routine.symbol).zip(1..));
        for (id, symbol) in program.symbols() {
            if let Some(rows) = layout.rows(symbol.kind).filter(|_| program.area(id).is_none()) {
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
            SymbolKind::Property { owner: Type::Card } => Some(self.cards as u32),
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
            (Property::Suit, _) => slots::suit(self.cards),
            (Property::LastPlayedBy, _) => slots::last_played_by(self.cards),
            (Property::Name, _) => slots::NAME,
            (Property::Hand, _) => slots::HAND,
            (Property::Stash, _) => slots::STASH,
            (Property::Score, _) => slots::SCORE,
            (Property::Team, _) => slots::TEAM,
            (Property::Players, _) => slots::TEAM_PLAYERS,
            (Property::Cards, _) => self.area_cards,
            _ => unreachable!("{property:?} is worked out, not stored"),
        }
    }
}

/// Whether a list of this type holds whole values rather than small items.
pub(super) fn is_wide(list: Type) -> bool {
    matches!(list, Type::List(Item::Number | Item::String | Item::Area))
}

/// `None` for a property that is stored, or that a list has.
pub(crate) fn query_for(property: Property) -> Option<Query> {
    Some(match property {
        Property::Value => Query::RankValue,
        Property::Copy => Query::Copy,
        Property::IsHidden => Query::IsHidden,
        Property::Next => Query::Next,
        Property::Previous => Query::Previous,
        Property::IsBot => Query::IsBot,
        Property::Number => Query::AreaNumber,
        Property::Row => Query::AreaRow,
        Property::Column => Query::AreaColumn,
        _ => return None,
    })
}
