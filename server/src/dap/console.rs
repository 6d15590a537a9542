//! The debug console: the game's messages, its prompts, and what its players pick.

use pip_interpreter::debug::Question;
use pip_interpreter::{Choice, Event, Fault, Game, Prompt, PromptKind};
use pip_play::wording;
use serde_json::json;

use super::client::Client;
use crate::escaping::{for_terminal, one_line};

/// Remarks go out together, for bots can pick far faster than an editor takes events.
#[derive(Default)]
pub(super) struct Console {
    remarks: String,
}

impl Console {
    pub(super) fn remark(&mut self, text: &str) {
        self.remarks.extend([&for_terminal(text), "\n"]);
    }

    pub(super) fn flush(&mut self, client: &mut Client) {
        if !self.remarks.is_empty() {
            let output = std::mem::take(&mut self.remarks);
            client.event("output", json!({"category": "console", "output": output}));
        }
    }

    /// Messages for bots are shown too: an author who can see every hand has no secrets to keep.
    pub(super) fn narrate(&mut self, event: &Event, game: &Game, client: &mut Client) {
        match event {
            Event::Start => self.remark(&one_line(&wording::opening(game))),
            Event::End { winners } => self.remark(&one_line(&wording::result(winners, game))),
            Event::Message { to, text } => {
                let recipients = one_line(&wording::addressed_to(to.as_deref(), game.setup()));
                self.print("stdout", &format!("{recipients}{text}"), client);
            }
            _ => {}
        }
    }

    pub(super) fn fault(&mut self, fault: &Fault, client: &mut Client) {
        let Fault { code, line, .. } = fault;
        self.print("stderr", &format!("fault[{code}] on line {line}: {}", fault.summary()), client);
    }

    pub(super) fn pick(&mut self, prompt: &Prompt, option: usize, game: &Game) {
        let pick = wording::pick(&prompt.clone().into(), option, game.setup());
        self.remark(&format!("  {}", one_line(&pick)));
    }

    pub(super) fn ask(&mut self, question: &Question, game: &Game) {
        let Question { prompt, answer, .. } = *question;
        for line in wording::position(prompt.seat, game) {
            self.remark(&one_line(&line));
        }
        self.remark(&one_line(&wording::question(&prompt.clone().into(), game.setup())));
        let numbered =
            |(number, option): (usize, &Choice)| one_line(&format!("{number:>3}) {option}"));
        (1..).zip(&prompt.options).map(numbered).for_each(|line| self.remark(&line));
        self.remark(&match answer {
            Some(answer) => {
                one_line(&format!("The answer was {answer}. Type another number to change it."))
            }
            None if prompt.kind == PromptKind::Write => {
                "Type an option's number in the debug console, or a line of your own after a `>`."
                    .into()
            }
            None => "Type an option's number in the debug console.".into(),
        });
    }

    fn print(&mut self, category: &str, text: &str, client: &mut Client) {
        self.flush(client);
        client.event("output", json!({"category": category, "output": for_terminal(text) + "\n"}));
    }
}
