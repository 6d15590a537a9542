//! What is printed on the cards of a game's own deck, for a front end to draw them.

use std::sync::Arc;

use pip_analysis::{Deck, Face};
use pip_interpreter::Bytecode;
use serde::Serialize;

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub struct CardFace {
    /// What stands for the card in views and prompts.
    pub code: String,
    /// As it reads: "Ten of Hearts", "Red 7".
    pub name: String,
    /// What stands in its corner: "10", "Q", "Miss a Turn".
    pub index: String,
    /// Left out for the suit `None`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub suit: Option<String>,
    /// Always `#rrggbb`.
    pub color: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mark: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub saying: Option<String>,
}

/// All the cards of a game, to be printed.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct PrintedDeck {
    title: String,
    /// Null for the standard deck.
    faces: Option<Vec<CardFace>>,
    /// Each copy's code, in the order of `standard`.
    cards: Vec<String>,
}

impl PrintedDeck {
    pub fn of(code: &Bytecode) -> Self {
        let deck = code.deck();
        let copies = |face: &Arc<Face>| vec![face.code.clone(); face.copies.into()];
        let cards = deck.faces().iter().flat_map(copies).collect();
        Self { title: code.heading().title.clone(), faces: faces(deck), cards }
    }
}

/// Each different card, in the order of `standard`. `None` for the standard deck.
pub(crate) fn faces(deck: &Deck) -> Option<Vec<CardFace>> {
    let faces = deck.faces().iter().map(|face| {
        let [red, green, blue] = face.colour.0;
        CardFace {
            code: face.code.clone(),
            name: face.name.clone(),
            index: face.index.clone(),
            suit: face.suit_name.clone(),
            color: format!("#{red:02x}{green:02x}{blue:02x}"),
            mark: face.mark.clone(),
            saying: face.saying.clone(),
        }
    });
    (!deck.is_standard()).then(|| faces.collect())
}
