//! One screen that the people of a game share: who has it, and what they may see on it.

mod log;

use std::collections::{BTreeMap, VecDeque};

use pip_interpreter::{Game, PromptKind};

use crate::{Event, Move, Prompt, Spot, View, wording, written_rules};
use log::{Log, Reader};

pub(crate) struct SharedScreen {
    people: Vec<usize>,
    reader: Reader,
    log: Log,
    /// As it was last told, without its move.
    view: Option<View>,
    /// The prompt that a person has yet to answer.
    prompt: Option<Prompt>,
    read_up_to: BTreeMap<usize, usize>,
    played_by: BTreeMap<String, usize>,
}

impl SharedScreen {
    pub(crate) fn new(people: Vec<usize>) -> Self {
        let reader = match people[..] {
            [] => Reader::Anyone(None),
            [only] => Reader::Seat(only),
            _ => Reader::Onlooker,
        };
        Self {
            people,
            reader,
            log: Log::default(),
            view: None,
            prompt: None,
            read_up_to: BTreeMap::new(),
            played_by: BTreeMap::new(),
        }
    }

    pub(crate) fn show_move(&mut self, game: &Game, out: &mut VecDeque<Event>) {
        let Some(public) = Move::latest(game, None) else { return };
        // A code does not tell one copy from another.
        for code in public.cards.iter().filter(|it| it.copies == 1).map(|it| it.code.clone()) {
            match public.from {
                Some(Spot::Hand { hand: seat }) => self.played_by.insert(code, seat),
                _ => self.played_by.remove(&code),
            };
        }
        let seen = self.people.iter().filter_map(|&it| Some((it, Move::latest(game, Some(it))?)));
        let private = seen.filter(|seen| seen.1 != public).collect();
        let id = self.log.add_move(public, private);
        self.look(game, Move::latest(game, self.reader.seat()), out);
        out.extend(self.log.line(id, self.reader, game).map(Event::Line));
    }

    pub(crate) fn show(
        &mut self,
        mut event: Event,
        game: &Game,
        is_given: bool,
        out: &mut VecDeque<Event>,
    ) {
        if let Event::Start { rules, .. } = &mut event {
            *rules = written_rules(game.code().source().text());
        }
        if !matches!(event, Event::Start { .. } | Event::Answer { .. } | Event::Typed { .. }) {
            self.look(game, None, out);
        }
        match event {
            Event::Message { to, text } => {
                let id = self.log.add_message(to, &text);
                out.extend(self.log.line(id, self.reader, game).map(Event::Line));
            }
            Event::Prompt(Prompt { seat, .. }) if !self.people.contains(&seat) => {
                out.push_back(Event::BotTurn { seat })
            }
            Event::Prompt(prompt) => self.ask(prompt, game, is_given, out),
            Event::Answer { seat, option } => {
                let Some(prompt) = self.prompt.take() else { return };
                // A card that is played can be seen to be.
                let choice = (prompt.kind != PromptKind::Play)
                    .then(|| prompt.options[option - 1].to_string());
                self.note_answer(seat, choice, event, game, out);
            }
            Event::Typed { seat, ref text } => {
                self.prompt = None;
                self.note_answer(seat, Some(text.clone()), event, game, out);
            }
            Event::End { winners, .. } => {
                self.open_to_all_who_shared_it(game, out);
                out.push_back(Event::End { text: Some(wording::result(&winners, game)), winners });
            }
            Event::Fault(_) => {
                self.open_to_all_who_shared_it(game, out);
                out.push_back(event);
            }
            _ => out.push_back(event),
        }
    }

    fn note_answer(
        &mut self,
        seat: usize,
        choice: Option<String>,
        event: Event,
        game: &Game,
        out: &mut VecDeque<Event>,
    ) {
        let id = choice.map(|choice| self.log.add_choice(seat, &choice));
        self.read_up_to.insert(seat, self.log.last_id());
        out.extend(id.and_then(|id| self.log.line(id, self.reader, game)).map(Event::Line));
        if self.reader == Reader::Seat(seat) {
            out.push_back(event);
        }
    }

    /// Once the game is over, no message is private. The only person goes on seeing their own cards.
    pub(crate) fn open_to_all(&mut self, game: &Game, out: &mut VecDeque<Event>) {
        let only_person = self.people.first().copied().filter(|_| self.people.len() == 1);
        self.give_to(Reader::Anyone(only_person), game, out);
    }

    fn open_to_all_who_shared_it(&mut self, game: &Game, out: &mut VecDeque<Event>) {
        if self.people.len() > 1 {
            self.open_to_all(game, out);
        }
    }

    fn ask(&mut self, prompt: Prompt, game: &Game, is_given: bool, out: &mut VecDeque<Event>) {
        let asked = Reader::Seat(prompt.seat);
        if self.reader != asked && !is_given {
            self.give_to(Reader::Onlooker, game, out);
            out.push_back(Event::HandOver { seat: prompt.seat });
            self.give_to(asked, game, out);
        }
        out.extend((!is_given).then(|| Event::Prompt(prompt.clone())));
        self.prompt = Some(prompt);
    }

    fn give_to(&mut self, reader: Reader, game: &Game, out: &mut VecDeque<Event>) {
        if std::mem::replace(&mut self.reader, reader) == reader {
            return;
        }
        let seat = reader.seat();
        let read_up_to = seat.and_then(|seat| self.read_up_to.get(&seat)).copied().unwrap_or(0);
        out.push_back(Event::Screen { seat, log: self.log.lines(reader, game), read_up_to });
        self.view = None;
        self.look(game, None, out);
    }

    fn look(&mut self, game: &Game, moved: Option<Move>, out: &mut VecDeque<Event>) {
        let view = View::of(game, self.reader.seat());
        if moved.is_none() && self.view.as_ref() == Some(&view) {
            return;
        }
        let in_areas = view.areas.iter().flat_map(|area| &area.pile.cards);
        let played = in_areas.filter_map(|card| self.played_by.get_key_value(&card.code));
        let played_by = Some(played.map(|(code, &seat)| (code.clone(), seat)).collect());
        out.push_back(Event::View(View { moved, played_by, ..view.clone() }));
        self.view = Some(view);
    }
}
