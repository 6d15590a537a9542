//! What a bot would pick in a person's place, knowing only what they know.

use pip_bots::{Outlook, Verdict};
use serde::Serialize;

use crate::Prompt;

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Hint {
    pub seat: usize,
    /// Null if the bot cannot tell.
    pub option: Option<usize>,
    /// For each option. Null for one that it has not looked at, as at a prompt with thousands.
    pub ratings: Vec<Option<Rating>>,
    /// All that, in a few sentences.
    pub text: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Rating {
    Best,
    AsGood,
    Worse,
    MuchWorse,
}

/// How many options of one rating the text names.
const MOST_NAMED: usize = 5;

impl Rating {
    pub fn words(self) -> &'static str {
        match self {
            Self::Best => "best",
            Self::AsGood => "about as good",
            Self::Worse => "worse",
            Self::MuchWorse => "much worse",
        }
    }

    /// What stands beside an option on a table.
    pub fn mark(self) -> &'static str {
        match self {
            Self::Best => "↑",
            Self::AsGood => "≈",
            Self::Worse => "↓",
            Self::MuchWorse => "↓↓",
        }
    }

    /// "↑ best  ≈ about as good", and so on.
    pub fn legend() -> String {
        let all = [Self::Best, Self::AsGood, Self::Worse, Self::MuchWorse];
        all.map(|it| format!("{} {}", it.mark(), it.words())).join("  ")
    }

    fn of(outlook: Outlook) -> Self {
        match outlook.shortfall {
            _ if outlook.certainty <= 2.0 => Self::AsGood,
            ..0.08 => Self::AsGood,
            ..0.4 => Self::Worse,
            _ => Self::MuchWorse,
        }
    }
}

impl Hint {
    pub(crate) fn new(prompt: &Prompt, verdict: &Verdict) -> Self {
        let is_forced = prompt.options.len() == 1;
        let option = (is_forced || !verdict.outlooks.is_empty()).then_some(verdict.option);
        let rating = |place: usize| match option == Some(place + 1) {
            true => Some(Rating::Best),
            false => verdict.outlooks.get(place).copied().flatten().map(Rating::of),
        };
        let ratings: Vec<_> = (0..prompt.options.len()).map(rating).collect();
        let text = match option {
            _ if is_forced => "There is only one option.".into(),
            Some(option) => sentences(prompt, option, &ratings),
            None => "The bot cannot work out where this game stands, so it has no hint.".into(),
        };
        Self { seat: prompt.seat, option, ratings, text }
    }
}

fn sentences(prompt: &Prompt, option: usize, ratings: &[Option<Rating>]) -> String {
    let name = |place: usize| match &prompt.options[place] {
        card @ pip_interpreter::Choice::Card(_) => card.to_string(),
        other => format!("\"{other}\""),
    };
    let mut text = format!("A bot would pick {}.", name(option - 1));
    for rating in [Rating::AsGood, Rating::Worse, Rating::MuchWorse] {
        let places: Vec<usize> =
            (0..ratings.len()).filter(|&it| ratings[it] == Some(rating)).collect();
        let mut names: Vec<String> = places.iter().copied().take(MOST_NAMED).map(name).collect();
        if places.len() > MOST_NAMED {
            names.push(format!("{} more", places.len() - MOST_NAMED));
        }
        if !names.is_empty() {
            let verb = if names.len() == 1 { "is" } else { "are" };
            text += &format!(" {} {verb} {}.", pip_analysis::and_list(names), rating.words());
        }
    }
    text
}
