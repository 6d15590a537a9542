//! Plays bot games in-process, and lets a model of the rules read them step by step.

use std::collections::VecDeque;
use std::fmt;
use std::sync::Arc;

use pip_analysis::{Analysis, Lines, Options};
use pip_interpreter::{Bots, Bytecode, Choice, Event, Game, TableRequest};

use crate::support::repository;

const RANKS: [&str; 13] = [
    "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine", "Ten", "Jack", "Queen",
    "King", "Ace",
];
const SUITS: [&str; 4] = ["Clubs", "Hearts", "Spades", "Diamonds"];

pub(super) const ACE: usize = 14;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Card {
    /// 2 to 14.
    pub(super) rank: usize,
    pub(super) suit: &'static str,
}

impl From<pip_analysis::Card> for Card {
    fn from(card: pip_analysis::Card) -> Self {
        Self { rank: usize::from(card.rank().0) + 2, suit: card.suit().name() }
    }
}

impl fmt::Display for Card {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} of {}", RANKS[self.rank - 2], self.suit)
    }
}

/// The cards that a text names, in order.
pub(super) fn cards_in(text: &str) -> Vec<Card> {
    let card = |(at, of): (usize, &str)| {
        let rank = RANKS.iter().position(|rank| text[..at].ends_with(rank))? + 2;
        let suit = SUITS.into_iter().find(|suit| text[at + of.len()..].starts_with(suit))?;
        Some(Card { rank, suit })
    };
    text.match_indices(" of ").filter_map(card).collect()
}

pub(super) fn name(seat: usize) -> String {
    format!("P{}", seat + 1)
}

/// One finished game. Seats count from 0.
pub(crate) struct Replay {
    pub(crate) players: usize,
    pub(crate) winners: Vec<usize>,
    /// Each event, with the hands as they were then.
    steps: VecDeque<(Event, Vec<Vec<Card>>)>,
}

pub(super) fn source(example: &str) -> String {
    std::fs::read_to_string(repository().join(format!("examples/{example}.pip"))).unwrap()
}

pub(super) fn example(example: &str, seeds: u64, model: impl FnMut(&mut Replay)) {
    games(example, &source(example), seeds, model);
}

/// Gives `model` so many games at each table size. A diagnostic or a fault fails the test.
pub(crate) fn games(title: &str, source: &str, seeds: u64, mut model: impl FnMut(&mut Replay)) {
    let seeds = std::env::var("PIP_SEEDS").map_or(seeds, |count| count.parse().unwrap());
    let analysis = Analysis::new(Lines::new(source.into()), Options::default());
    assert!(analysis.diagnostics().is_empty(), "{title}: {:#?}", analysis.diagnostics());
    let code = Arc::new(Bytecode::compile(&analysis).unwrap());
    let request = TableRequest { bots: Bots::All, ..TableRequest::default() };
    for &table in &code.heading().tables {
        for seed in 0..seeds {
            let _culprit = Culprit { title, players: table.players, seed };
            model(&mut Replay::of(Game::new(code.clone(), request.seat(table, seed))));
        }
    }
}

/// Names the game that a failed assertion was about.
struct Culprit<'a> {
    title: &'a str,
    players: usize,
    seed: u64,
}

impl Drop for Culprit<'_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!(
                "in {} --bots all --players {} --seed {}",
                self.title, self.players, self.seed
            );
        }
    }
}

impl Replay {
    fn of(mut game: Game) -> Self {
        let players = game.setup().seats.len();
        let mut steps = VecDeque::new();
        loop {
            match game.advance() {
                Event::Start | Event::Moved | Event::Busy => {}
                Event::Fault(fault) => panic!("{fault:?}"),
                Event::End { winners } => {
                    let winners = winners.iter().map(|seat| seat - 1).collect();
                    return Self { players, winners, steps };
                }
                event => {
                    let hand = |seat| {
                        game.view(Some(seat))
                            .players
                            .swap_remove(seat - 1)
                            .hand
                            .cards
                            .into_iter()
                            .map(Card::from)
                            .collect()
                    };
                    steps.push_back((event, (1..=players).map(hand).collect()));
                }
            }
        }
    }

    /// Passes over private messages, which must not give away anyone else's cards.
    fn skip_private(&mut self) {
        while let Some((Event::Message { to: Some(to), text }, hands)) = self.steps.front() {
            let named = cards_in(text);
            for (_, hand) in (1..).zip(hands).filter(|(seat, _)| to != &[*seat]) {
                assert!(!named.iter().any(|card| hand.contains(card)), "leaked: {text}");
            }
            self.steps.pop_front();
        }
    }

    fn next(&mut self) -> Event {
        self.skip_private();
        self.steps.pop_front().expect("the game ended early").0
    }

    /// The hands at the next public step.
    pub(super) fn hands(&mut self) -> Vec<Vec<Card>> {
        self.skip_private();
        self.steps[0].1.clone()
    }

    pub(super) fn is_asking(&mut self) -> bool {
        self.skip_private();
        matches!(self.steps.front(), Some((Event::Prompt(_), _)))
    }

    /// The text of the next public step, or nothing if that is a prompt.
    pub(super) fn peek(&mut self) -> &str {
        self.skip_private();
        if let Event::Message { text, .. } = &self.steps[0].0 { text } else { "" }
    }

    /// The next public message, which must hold `words`.
    pub(super) fn read(&mut self, words: &str) -> String {
        match self.next() {
            Event::Message { text, .. } if text.contains(words) => text,
            other => panic!("wanted {words:?}, found {other:?}"),
        }
    }

    /// The next public message holds `words`, and names no card that they do not.
    pub(super) fn says(&mut self, words: &str) {
        let text = self.read(words);
        assert_eq!(cards_in(&text), cards_in(words), "{text}");
    }

    /// The next public message holds `words` and names exactly `N` cards.
    pub(super) fn shows<const N: usize>(&mut self, words: &str) -> [Card; N] {
        let text = self.read(words);
        cards_in(&text).try_into().unwrap_or_else(|_| panic!("wanted {N} cards: {text}"))
    }

    /// `seat` is offered exactly `legal`, in any order. Returns what it picks.
    fn picks<T: Ord + Clone + fmt::Debug>(
        &mut self,
        seat: usize,
        mut legal: Vec<T>,
        read: impl Fn(Choice) -> T,
    ) -> T {
        let (prompt, option) = match (self.next(), self.next()) {
            (Event::Prompt(prompt), Event::Answer { option, .. }) => (prompt, option),
            other => panic!("wanted a choice of {legal:?}, found {other:?}"),
        };
        let mut offered: Vec<T> = prompt.options.into_iter().map(read).collect();
        let picked = offered[option - 1].clone();
        offered.sort();
        legal.sort();
        assert_eq!((prompt.seat - 1, offered), (seat, legal));
        picked
    }

    pub(super) fn chooses(
        &mut self,
        seat: usize,
        legal: impl IntoIterator<Item: ToString>,
    ) -> String {
        self.picks(seat, legal.into_iter().map(|it| it.to_string()).collect(), |it| it.code())
    }

    /// `seat` may play just the `legal` cards of `hand`, which loses the one played.
    pub(super) fn plays(
        &mut self,
        seat: usize,
        hand: &mut Vec<Card>,
        legal: impl Fn(&Card) -> bool,
    ) -> Card {
        let card = self.picks(seat, hand.iter().copied().filter(legal).collect(), |it| match it {
            Choice::Card(card) => card.into(),
            Choice::Text(text) => panic!("{text} is no card"),
        });
        hand.retain(|held| *held != card);
        card
    }

    /// The game is over, and those with the best score have won.
    pub(super) fn ends<T: Ord>(&mut self, scores: &[T]) {
        assert!(self.steps.is_empty(), "the game goes on: {:?}", self.steps[0].0);
        let best = |seat: &usize| Some(&scores[*seat]) == scores.iter().max();
        assert_eq!(self.winners, (0..self.players).filter(best).collect::<Vec<_>>());
    }

    pub(crate) fn messages(&self) -> Vec<&str> {
        let texts = self.steps.iter().filter_map(|(event, _)| match event {
            Event::Message { text, .. } => Some(text.as_str()),
            _ => None,
        });
        texts.collect()
    }
}

/// The rare turns of a game that a model has met, so that a test cannot pass by missing them.
#[derive(Default)]
pub(super) struct Seen(std::collections::BTreeSet<&'static str>);

impl Seen {
    pub(super) fn note(&mut self, case: &'static str) {
        self.0.insert(case);
    }

    pub(super) fn includes(&self, cases: &[&str]) {
        for case in cases {
            assert!(self.0.contains(case), "no game had: {case}");
        }
    }
}
