//! How well the bots at a table are asked to play.

use std::fmt;
use std::str::FromStr;

use pip_analysis::{closest, counted, quote};
use pip_interpreter::{Setup, Skill};
use serde::{Deserialize, Serialize, Serializer};
use serde_json::Value;

use crate::Refusal;

#[derive(Debug, Clone, PartialEq, Eq, Deserialize)]
#[serde(try_from = "Value")]
#[cfg_attr(
    test,
    derive(ts_rs::TS),
    ts(rename = "SeatSkills", type = r#"("random" | "easy" | "normal" | "hard")[]"#)
)]
pub enum Skills {
    All(Skill),
    /// One for each bot, in seat order.
    Each(Vec<Skill>),
}

impl Default for Skills {
    fn default() -> Self {
        Self::All(Skill::Random)
    }
}

impl Skills {
    pub fn of_bots(setup: &Setup) -> Self {
        Self::Each(setup.seats.iter().filter(|it| it.is_bot).map(|it| it.skill).collect())
    }

    /// Whether any bot does more than pick at random.
    pub fn think(&self) -> bool {
        self.listed().iter().any(|&skill| skill != Skill::Random)
    }

    pub(crate) fn are_mixed(&self) -> bool {
        self.listed().windows(2).any(|pair| pair[0] != pair[1])
    }

    /// "hard, easy"
    pub(crate) fn in_words(&self) -> String {
        self.names().join(", ")
    }

    /// What a person who is asked about the table is offered, and what a code lens starts.
    pub const USUAL: Skill = Skill::Normal;

    /// `bot` counts from 0. `None` past the end of a list.
    pub fn of(&self, bot: usize) -> Option<Skill> {
        match self {
            Self::All(skill) => Some(*skill),
            Self::Each(skills) => skills.get(bot).copied(),
        }
    }

    pub(crate) fn suit(&self, bots: usize) -> bool {
        matches!(self, Self::All(_)) || self.listed().len() == bots
    }

    pub(crate) fn misfit(&self, bots: usize) -> Refusal {
        let (skills, bots) = (counted(self.listed().len(), "skill"), counted(bots, "bot"));
        Refusal(format!(
            "give one skill for all the bots, or one for each, not {skills} for {bots}"
        ))
    }

    /// Only one, if all are the same.
    fn names(&self) -> Vec<&'static str> {
        let count = if self.are_mixed() { usize::MAX } else { 1 };
        self.listed().iter().take(count).map(|skill| skill.name()).collect()
    }

    fn listed(&self) -> &[Skill] {
        match self {
            Self::All(skill) => std::slice::from_ref(skill),
            Self::Each(skills) => skills,
        }
    }
}

/// In any capitals. The error is a line for the user.
pub fn skill_named(word: &str) -> Result<Skill, String> {
    let (name, names) = (word.trim().to_lowercase(), Skill::ALL.map(Skill::name));
    Skill::ALL.into_iter().find(|skill| skill.name() == name).ok_or_else(|| {
        let advice = match closest(&name, names) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None => "the skills are `random`, `easy`, `normal` and `hard`".into(),
        };
        format!("there is no skill called {}; {advice}", quote(word.trim()))
    })
}

/// One word, or several with commas between them.
impl FromStr for Skills {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let skills: Vec<Skill> = text.split(',').map(skill_named).collect::<Result<_, _>>()?;
        Ok(if let [skill] = skills[..] { Self::All(skill) } else { Self::Each(skills) })
    }
}

/// As [`FromStr`] reads them, with one word if all are the same.
impl fmt::Display for Skills {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.names().join(",").fmt(f)
    }
}

impl TryFrom<Value> for Skills {
    type Error = String;

    fn try_from(json: Value) -> Result<Self, String> {
        let misshapen =
            || "`skill` is a word such as \"normal\", or a list of such words".to_owned();
        let skill = |json: &Value| skill_named(json.as_str().ok_or_else(misshapen)?);
        match &json {
            Value::Null => Ok(Self::default()),
            Value::Array(words) => {
                words.iter().map(skill).collect::<Result<_, _>>().map(Self::Each)
            }
            _ => json.as_str().ok_or_else(misshapen)?.parse(),
        }
    }
}

impl Serialize for Skills {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::All(skill) => serializer.serialize_str(skill.name()),
            Self::Each(skills) => serializer.collect_seq(skills.iter().map(|it| it.name())),
        }
    }
}
