//! A question that a game puts to a seat, and its answer.

use std::fmt;
use std::sync::Arc;

use pip_analysis::Face;

use crate::limits::MAX_TYPED;
use crate::sight::Spot;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Prompt {
    pub seat: usize,
    pub kind: PromptKind,
    /// The question of a `Choose` or a `Write`.
    pub question: Option<String>,
    /// Never empty.
    pub options: Vec<Choice>,
    /// If the options are sets, all that they are chosen from.
    pub items: Vec<Choice>,
    /// The pile on the table in which hidden options or items have their places.
    pub hidden_in: Option<Spot>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PromptKind {
    Ask,
    Play,
    Deal,
    Choose,
    /// A `Choose` among examples, in place of which a person may type a line.
    Write,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Choice {
    Card(Arc<Face>),
    /// A card that is hidden from the one who is asked, by its place from 1.
    Hidden(usize),
    /// With its place among the Areas of a view, from 0.
    Area {
        name: String,
        index: usize,
    },
    Text(String),
    /// Each item with its place among the prompt's, from 0.
    Set(Vec<(usize, Choice)>),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Answer {
    /// From 1.
    Option(usize),
    /// A line that a person has typed.
    Text(String),
}

impl Choice {
    /// The form for scripts, in which a card is its printed code.
    pub fn code(&self) -> String {
        match self {
            Self::Card(face) => face.code.clone(),
            Self::Set(items) => joined(items.iter().map(|item| item.1.code())),
            _ => self.to_string(),
        }
    }
}

/// The form for people.
impl fmt::Display for Choice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Card(face) => face.fmt(f),
            Self::Hidden(place) => write!(f, "Card {place}"),
            Self::Area { name: text, .. } | Self::Text(text) => text.fmt(f),
            Self::Set(items) => joined(items.iter().map(|item| item.1.to_string())).fmt(f),
        }
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Option(option) => option.fmt(f),
            Self::Text(text) if text.parse::<usize>().is_ok() => text.fmt(f),
            Self::Text(text) => write!(f, "\"{text}\""),
        }
    }
}

fn joined(items: impl ExactSizeIterator<Item = String>) -> String {
    if items.len() == 0 { "None".into() } else { items.collect::<Vec<_>>().join(", ") }
}

impl Prompt {
    /// What `answer` comes to at this prompt, if it fits. A line that is an option's number picks it.
    pub fn fit(&self, answer: Answer) -> Option<Answer> {
        let is_offered = |option: &usize| (1..=self.options.len()).contains(option);
        let line = match answer {
            Answer::Option(option) => return is_offered(&option).then_some(answer),
            Answer::Text(ref line) => line.trim(),
        };
        let is_digits = line.bytes().all(|byte| byte.is_ascii_digit());
        if let Some(option) = line.parse().ok().filter(|option| is_digits && is_offered(option)) {
            return Some(Answer::Option(option));
        }
        let is_short_line = line.chars().count() <= MAX_TYPED && !line.contains(['\r', '\n']);
        (self.kind == PromptKind::Write && is_short_line).then(|| Answer::Text(line.into()))
    }
}
