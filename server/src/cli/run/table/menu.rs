//! A prompt's entries, and what the keys have done to them. The entries are its options or, if
//! those are sets, the items to pick from and then "Confirm".

use pip_interpreter::{Answer, Choice, MAX_TYPED};
use pip_play::{Hint, Prompt, Rating, Target};
use ratatui::crossterm::event::KeyCode;

/// The key of the entry that confirms a set.
const CONFIRM: i64 = 0;

pub(super) struct Menu<'a> {
    pub(super) prompt: &'a Prompt,
    /// From 0. `None` while what is typed so far names no entry.
    pub(super) selected: Option<usize>,
    pub(super) typed: String,
    /// The numbers that all the choices go by. Typing 3 must then pick 3, not the third.
    pub(super) numbers: Option<Vec<i64>>,
    /// The places of the items picked so far.
    pub(super) picked: Vec<usize>,
    /// For each entry.
    is_offered: Vec<bool>,
    pub(super) hint: Option<Hint>,
    pub(super) awaits_hint: bool,
}

impl<'a> Menu<'a> {
    pub(super) fn new(prompt: &'a Prompt) -> Self {
        let mut menu = Self {
            prompt,
            selected: Some(0),
            typed: String::new(),
            numbers: own_numbers(prompt),
            picked: Vec::new(),
            is_offered: vec![true; prompt.options.len()],
            hint: None,
            awaits_hint: false,
        };
        if prompt.items.is_some() {
            menu.offer_what_leads_to_a_set();
        }
        menu
    }

    pub(super) fn choices(&self) -> &'a [Choice] {
        self.prompt.items.as_ref().unwrap_or(&self.prompt.options)
    }

    pub(super) fn entry_count(&self) -> usize {
        self.is_offered.len()
    }

    pub(super) fn is_offered(&self, place: usize) -> bool {
        self.is_offered[place]
    }

    pub(super) fn takes_a_line(&self) -> bool {
        self.prompt.free.is_some()
    }

    pub(super) fn is_hint_key(&self, key: KeyCode) -> bool {
        key == KeyCode::F(1) || !self.takes_a_line() && matches!(key, KeyCode::Char('?' | 'h'))
    }

    /// Selects what the hint would pick, so that Enter takes it.
    pub(super) fn follow(&mut self, hint: Hint) {
        match (hint.option, &self.prompt.sets) {
            (Some(option), Some(sets)) => {
                self.picked = sets[option - 1].clone();
                self.offer_what_leads_to_a_set();
                self.selected = Some(self.entry_count() - 1);
            }
            (Some(option), None) => self.selected = Some(option - 1),
            (None, _) => {}
        }
        self.hint = Some(hint);
    }

    /// Of sets, the entry that confirms has the rating of the one that is picked.
    pub(super) fn rating(&self, place: usize) -> Option<Rating> {
        let option = match &self.prompt.items {
            Some(items) if place < items.len() => return None,
            Some(_) => self.prompt.option_of(&self.picked)?,
            None => place + 1,
        };
        *self.hint.as_ref()?.ratings.get(option - 1)?
    }

    /// The place in the view of the Area that is selected.
    pub(super) fn area(&self) -> Option<usize> {
        match self.prompt.targets.as_ref()?.get(self.selected?)? {
            Some(Target::Area(place)) => Some(*place),
            _ => None,
        }
    }

    /// What selects the entry at `place`.
    pub(super) fn key(&self, place: usize) -> String {
        match &self.numbers {
            _ if place >= self.choices().len() => CONFIRM.to_string(),
            Some(numbers) => numbers[place].to_string(),
            None => (place + 1).to_string(),
        }
    }

    /// The answer, once Enter confirms it.
    pub(super) fn press(&mut self, key: KeyCode) -> Option<Answer> {
        let (count, at) = (self.entry_count(), self.selected.unwrap_or(0));
        let mut typed = std::mem::take(&mut self.typed);
        match key {
            KeyCode::Enter if self.takes_a_line() && !typed.is_empty() => {
                return Some(Answer::Text(typed));
            }
            KeyCode::Enter if self.selected.is_some() => return self.enter(at),
            KeyCode::Left | KeyCode::Up | KeyCode::BackTab => self.step(at, count - 1),
            KeyCode::Right | KeyCode::Down | KeyCode::Tab => self.step(at, 1),
            KeyCode::Home => self.step(count - 1, 1),
            KeyCode::End => self.step(0, count - 1),
            KeyCode::Backspace if typed.pop().is_some() && !typed.is_empty() => self.select(typed),
            KeyCode::Char(letter) if self.takes_a_line() || matches!(letter, '0'..='9' | '-') => {
                let fits = typed.chars().count() < MAX_TYPED && !letter.is_control();
                typed.extend(fits.then_some(letter));
                self.select(typed);
            }
            KeyCode::PageUp | KeyCode::PageDown => self.typed = typed,
            _ => self.step((at + count - 1) % count, 1),
        }
        None
    }

    fn select(&mut self, typed: String) {
        let is_named = |&place: &usize| self.is_offered[place] && self.key(place) == typed;
        self.selected = (0..self.entry_count()).find(is_named);
        self.typed = typed;
    }

    /// Selects the next entry on offer, going round `by` places at a time.
    fn step(&mut self, from: usize, by: usize) {
        let count = self.entry_count();
        self.selected =
            (1..=count).map(|n| (from + n * by) % count).find(|&it| self.is_offered[it]);
    }

    fn enter(&mut self, place: usize) -> Option<Answer> {
        let Some(items) = &self.prompt.items else { return Some(Answer::Option(place + 1)) };
        if place == items.len() {
            return self.prompt.option_of(&self.picked).map(Answer::Option);
        }
        match self.picked.iter().position(|&picked| picked == place) {
            Some(index) => _ = self.picked.remove(index),
            None => self.picked.push(place),
        }
        self.offer_what_leads_to_a_set();
        None
    }

    fn offer_what_leads_to_a_set(&mut self) {
        self.is_offered = self.prompt.pickable(&self.picked);
        let (at, confirm) = (self.selected.unwrap_or(0), self.is_offered.len());
        let mut onwards = (at..confirm).chain(0..at);
        self.selected = Some(onwards.find(|&place| self.is_offered[place]).unwrap_or(confirm));
        self.picked.iter().for_each(|&place| self.is_offered[place] = true);
        self.is_offered.push(self.prompt.option_of(&self.picked).is_some());
    }
}

/// Of Numbers, of cards that are only a number, or of Areas such as "Place 3" that differ only in theirs.
fn own_numbers(prompt: &Prompt) -> Option<Vec<i64>> {
    let is_area = |target: &Option<Target>| matches!(target, Some(Target::Area(_)));
    let are_areas = prompt.targets.as_ref().is_some_and(|targets| targets.iter().all(is_area));
    let choices = prompt.items.as_ref().unwrap_or(&prompt.options);
    let first = choices.first().filter(|_| prompt.free.is_none())?.to_string();
    let name = if are_areas { first.trim_end_matches(|it: char| it.is_ascii_digit()) } else { "" };
    let number = |choice: &Choice| {
        let number = choice.to_string().strip_prefix(name)?.parse().ok()?;
        (prompt.items.is_none() || number != CONFIRM).then_some(number)
    };
    let numbers: Vec<i64> = choices.iter().map(number).collect::<Option<_>>()?;
    // Two players' Areas may have one name, and each needs a key.
    (!are_areas || numbers.is_sorted_by(|a, b| a < b)).then_some(numbers)
}

#[cfg(test)]
mod tests {
    use pip_interpreter::{self as machine, PromptKind};

    use super::*;

    fn texts(texts: &[&str]) -> Vec<Choice> {
        texts.iter().map(|&text| Choice::Text(text.into())).collect()
    }

    fn prompt(kind: PromptKind, options: Vec<Choice>, items: Vec<Choice>) -> Prompt {
        machine::Prompt { seat: 1, kind, question: None, options, items, hidden_in: None }.into()
    }

    fn answer(options: &[&str], keys: &str) -> Option<usize> {
        match pressed(&prompt(PromptKind::Choose, texts(options), Vec::new()), keys)? {
            Answer::Option(option) => Some(option),
            Answer::Text(text) => panic!("{text} was typed"),
        }
    }

    fn pressed(prompt: &Prompt, keys: &str) -> Option<Answer> {
        let mut menu = Menu::new(prompt);
        keys.chars().find_map(|key| {
            menu.press(match key {
                '\n' => KeyCode::Enter,
                '<' => KeyCode::Left,
                other => KeyCode::Char(other),
            })
        })
    }

    #[test]
    fn arrows_wrap_and_digits_add_up() {
        assert_eq!(answer(&["a"; 12], "<<\n"), Some(11));
        assert_eq!(answer(&["a"; 12], "12\n"), Some(12));
    }

    #[test]
    fn a_wrong_number_answers_nothing_and_can_be_typed_again() {
        assert_eq!(answer(&["a", "b"], "12\n"), None);
        assert_eq!(answer(&["a", "b"], "9\n2\n"), Some(2));
    }

    #[test]
    fn a_set_is_picked_item_by_item_and_either_copy_will_do() {
        let items = texts(&["a", "a", "b", "c"]);
        let set = |places: &[usize]| {
            Choice::Set(places.iter().map(|&place| (place, items[place].clone())).collect())
        };
        let sets = prompt(PromptKind::Choose, vec![set(&[3]), set(&[0, 2])], items.clone());
        assert_eq!(pressed(&sets, "2\n3\n\n"), Some(Answer::Option(2)));
        assert_eq!(pressed(&sets, "1\n1\n4\n\n"), Some(Answer::Option(1)));
        assert_eq!(pressed(&sets, "1\n4\n0\n"), None);
    }

    #[test]
    fn a_line_can_be_typed_where_one_is_allowed() {
        let free = prompt(PromptKind::Write, texts(&["High", "Low"]), Vec::new());
        assert_eq!(pressed(&free, "quiet 2\n"), Some(Answer::Text("quiet 2".into())));
        assert_eq!(pressed(&free, "<\n"), Some(Answer::Option(2)));
    }

    #[test]
    fn a_number_is_picked_by_typing_it() {
        assert_eq!(answer(&["0", "1", "3"], "1\n"), Some(2));
    }
}
