//! The one table of the Functions and values that the extensions bring. A game's own names hide them.

use crate::program::BuiltinFunction;
use crate::{Item, Type};

pub(crate) struct Function {
    pub(crate) name: &'static str,
    pub(crate) function: BuiltinFunction,
    pub(crate) parameters: &'static [&'static str],
    pub(crate) help: &'static str,
    pub(crate) example: &'static str,
}

pub(crate) struct Value {
    pub(crate) name: &'static str,
    pub(crate) ty: Type,
    pub(crate) help: &'static str,
    pub(crate) example: &'static str,
}

#[rustfmt::skip]
pub(crate) const FUNCTIONS: &[Function] = &[
    Function { name: "min", function: BuiltinFunction::Min, parameters: &["a", "b"],
        help: "The lowest of several Numbers or Ranks, or of one list of them.",
        example: "let stake be min(n, p->score)." },
    Function { name: "max", function: BuiltinFunction::Max, parameters: &["a", "b"],
        help: "The highest of several Numbers or Ranks, or of one list of them.",
        example: "let best be max([each->score for each in players])." },
    Function { name: "sum", function: BuiltinFunction::Sum, parameters: &["numbers"],
        help: "The total of a list of Numbers.",
        example: "let points be sum([c->rank->value for c in p->hand])." },
    Function { name: "unique", function: BuiltinFunction::Unique, parameters: &["list"],
        help: "A new list, with only the first of each equal item.",
        example: "let held be unique([c->suit for c in p->hand])." },
    Function { name: "position", function: BuiltinFunction::Position, parameters: &["item", "list"],
        help: "The place of the first equal item in the list, from 1, or 0 if there is none.",
        example: "let seat be position(p, players)." },
    Function { name: "combinations", function: BuiltinFunction::Combinations, parameters: &["list", "count"],
        help: "After `for x in`: each choice of that many items of the list, as a list of its own.",
        example: "for pair in combinations(p->hand, 2) {\n  message \"{pair}\".\n}" },
];

#[rustfmt::skip]
pub(crate) const VALUES: &[Value] = &[
    Value { name: "suits", ty: Type::List(Item::Suit),
        help: "The game's suits in the order given, without `None`, as a new list each time.",
        example: "ask p \"Trump?\" for trump in suits." },
    Value { name: "ranks", ty: Type::List(Item::Rank),
        help: "The game's ranks from the lowest, as a new list each time.",
        example: "ask p \"Which rank?\" for wanted in ranks." },
    Value { name: "nobody", ty: Type::PLAYERS,
        help: "An empty PlayerList. As the `winner`, it means that the game is lost.",
        example: "winner nobody." },
    Value { name: "None", ty: Type::Suit,
        help: "The suit of a card that has none, such as a joker. It comes after the other suits.",
        example: "if p->hand->top->suit == None { }" },
];

impl Function {
    /// Whether its `parameters` are only one of the ways to call it.
    pub(crate) fn takes_any_number(&self) -> bool {
        matches!(self.function, BuiltinFunction::Min | BuiltinFunction::Max)
    }

    /// `position(item, list)`
    pub(crate) fn call_form(&self) -> String {
        format!("{}({})", self.name, self.parameters.join(", "))
    }
}

pub(crate) fn function(name: &str) -> Option<&'static Function> {
    FUNCTIONS.iter().find(|it| it.name == name)
}

pub(crate) fn value(name: &str) -> Option<&'static Value> {
    VALUES.iter().find(|it| it.name == name)
}
