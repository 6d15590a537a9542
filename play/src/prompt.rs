//! A question to a seat, with all that a table needs to let a person answer by pointing.

use pip_interpreter::{self as machine, Choice, PromptKind};
use serde::{Serialize, Serializer};

use crate::Spot;

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub struct Prompt {
    pub seat: usize,
    #[serde(serialize_with = "kind_name")]
    #[cfg_attr(test, ts(type = r#""ask" | "play" | "deal" | "choose""#))]
    pub kind: PromptKind,
    /// Never empty. A card is its code.
    #[serde(serialize_with = "codes")]
    #[cfg_attr(test, ts(as = "Vec<String>"))]
    pub options: Vec<Choice>,
    /// The question of a `choose`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
    /// True if a person may type a line in place of an option.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub free: Option<bool>,
    /// For a table, if the options are sets: all that they are chosen from.
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "some_codes")]
    #[cfg_attr(test, ts(as = "Option<Vec<String>>"))]
    pub items: Option<Vec<Choice>>,
    /// Beside `items`: each option's items, by their places from 0. Items that read the same can
    /// stand in for each other.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sets: Option<Vec<Vec<usize>>>,
    /// For a table: what each of the `items`, or else each option, points at.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub targets: Option<Vec<Option<Target>>>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Target {
    /// A card, by its code.
    Card(String),
    /// By its place among a view's Areas, from 0.
    Area(usize),
    /// A card that the seat may not see, by its place from 1 at the bottom of a pile.
    Hidden { pile: Spot, place: usize },
}

impl From<machine::Prompt> for Prompt {
    fn from(prompt: machine::Prompt) -> Self {
        let machine::Prompt { seat, kind, question, options, items, hidden_in } = prompt;
        let set = |option: &Choice| match option {
            Choice::Set(items) => Some(items.iter().map(|item| item.0).collect()),
            _ => None,
        };
        let sets: Option<Vec<_>> = options.iter().map(set).collect();
        let items = sets.is_some().then_some(items);
        let pile = hidden_in.and_then(Spot::of);
        let target = |choice: &Choice| match *choice {
            Choice::Card(ref face) => Some(Target::Card(face.code.clone())),
            Choice::Area { index, .. } => Some(Target::Area(index)),
            Choice::Hidden(place) => Some(Target::Hidden { pile: pile.clone()?, place }),
            Choice::Text(_) | Choice::Set(_) => None,
        };
        let targets: Vec<_> = items.as_ref().unwrap_or(&options).iter().map(target).collect();
        let targets = targets.iter().any(Option::is_some).then_some(targets);
        let free = (kind == PromptKind::Write).then_some(true);
        Self { seat, kind, options, text: question, free, items, sets, targets }
    }
}

impl Prompt {
    /// For a front end that draws no table.
    pub(crate) fn without_pointing(self) -> Self {
        Self { items: None, sets: None, targets: None, ..self }
    }

    /// The option, from 1, that is just the items at the `picked` places.
    pub fn option_of(&self, picked: &[usize]) -> Option<usize> {
        let is_it = |set: &Vec<usize>| set.len() == picked.len() && self.holds(set, picked);
        Some(self.sets.as_ref()?.iter().position(is_it)? + 1)
    }

    /// For each item, whether it can join the `picked` ones on the way to an option.
    pub fn pickable(&self, picked: &[usize]) -> Vec<bool> {
        let items = self.items.as_deref().unwrap_or_default();
        let mut is_wanted = vec![false; items.len()];
        for set in self.sets.iter().flatten() {
            self.rest(set, picked).into_iter().flatten().for_each(|place| is_wanted[place] = true);
        }
        let wanted: Vec<&Choice> =
            items.iter().zip(is_wanted).filter_map(|(item, is)| is.then_some(item)).collect();
        let is_pickable = |(place, item)| !picked.contains(&place) && wanted.contains(&item);
        items.iter().enumerate().map(is_pickable).collect()
    }

    fn holds(&self, set: &[usize], picked: &[usize]) -> bool {
        self.rest(set, picked).is_some()
    }

    /// What is left of `set` without an item like each picked one, if it has them all.
    fn rest(&self, set: &[usize], picked: &[usize]) -> Option<Vec<usize>> {
        let (items, mut rest) = (self.items.as_ref()?, set.to_vec());
        for &pick in picked {
            rest.swap_remove(rest.iter().position(|&place| items[place] == items[pick])?);
        }
        Some(rest)
    }
}

fn kind_name<S: Serializer>(kind: &PromptKind, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(match kind {
        PromptKind::Ask => "ask",
        PromptKind::Play => "play",
        PromptKind::Deal => "deal",
        PromptKind::Choose | PromptKind::Write => "choose",
    })
}

fn codes<S: Serializer>(choices: &[Choice], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(choices.iter().map(Choice::code))
}

fn some_codes<S: Serializer>(items: &Option<Vec<Choice>>, to: S) -> Result<S::Ok, S::Error> {
    codes(items.as_deref().unwrap_or_default(), to)
}
