//! A prompt's options, and the one that the arrow and number keys have picked.

use pip_interpreter::Choice;
use pip_play::Prompt;
use ratatui::crossterm::event::KeyCode;

pub(super) struct Menu<'a> {
    pub(super) prompt: &'a Prompt,
    /// From 0. `None` while the digits typed so far name no option.
    pub(super) selected: Option<usize>,
    pub(super) typed: String,
    /// The options are Numbers, so typing 3 must pick 3, not the third.
    pub(super) is_of_numbers: bool,
}

impl<'a> Menu<'a> {
    pub(super) fn new(prompt: &'a Prompt) -> Self {
        let is_number =
            |option: &Choice| matches!(option, Choice::Text(text) if text.parse::<i64>().is_ok());
        Self {
            prompt,
            selected: Some(0),
            typed: String::new(),
            is_of_numbers: prompt.options.iter().all(is_number),
        }
    }

    /// What picks the option at `place`.
    pub(super) fn key(&self, place: usize) -> String {
        if self.is_of_numbers { self.prompt.options[place].code() } else { (place + 1).to_string() }
    }

    /// The answer, from 1, once Enter confirms it.
    pub(super) fn press(&mut self, key: KeyCode) -> Option<usize> {
        let (count, at) = (self.prompt.options.len(), self.selected.unwrap_or(0));
        let mut typed = std::mem::take(&mut self.typed);
        self.selected = Some(match key {
            KeyCode::Enter if self.selected.is_some() => return Some(at + 1),
            KeyCode::Left | KeyCode::Up | KeyCode::BackTab => (at + count - 1) % count,
            KeyCode::Right | KeyCode::Down | KeyCode::Tab => (at + 1) % count,
            KeyCode::Home => 0,
            KeyCode::End => count - 1,
            KeyCode::Char(digit @ ('0'..='9' | '-')) => {
                typed.push(digit);
                self.selected = (0..count).find(|&place| self.key(place) == typed);
                self.typed = typed;
                return None;
            }
            _ => at,
        });
        None
    }
}

#[cfg(test)]
mod tests {
    use pip_interpreter::PromptKind;

    use super::*;

    fn answer(options: &[&str], keys: &str) -> Option<usize> {
        let options = options.iter().map(|&text| Choice::Text(text.into())).collect();
        let prompt = Prompt { seat: 1, kind: PromptKind::Choose, text: None, options };
        let mut menu = Menu::new(&prompt);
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
    fn a_number_is_picked_by_typing_it() {
        assert_eq!(answer(&["0", "1", "3"], "1\n"), Some(2));
    }
}
