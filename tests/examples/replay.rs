//! Plays bot games in-process, and lets a model of the rules read them step by step.

use std::collections::{BTreeSet, VecDeque};
use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use pip_analysis::{Analysis, Face, Lines, Options};
use pip_interpreter::sight::Sight;
use pip_interpreter::{Bytecode, Choice, Event, Game};
use pip_play::{Bots, TableRequest};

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

impl Card {
    /// Goes by name, because a game may rank the standard cards in its own way.
    pub(super) fn of(face: &Arc<Face>) -> Self {
        card_at(&face.name, face.name.find(" of ").unwrap()).unwrap()
    }

    /// 1 to 13.
    pub(super) fn ace_low(self) -> usize {
        if self.rank == ACE { 1 } else { self.rank }
    }

    pub(super) fn rank_name(self) -> &'static str {
        RANKS[self.rank - 2]
    }
}

impl fmt::Display for Card {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} of {}", self.rank_name(), self.suit)
    }
}

/// The card whose " of " is at this place in a text. Its rank may be in digits.
fn card_at(text: &str, at: usize) -> Option<Card> {
    let (before, after) = (&text[..at], &text[at + " of ".len()..]);
    let suit = SUITS.into_iter().find(|suit| after.starts_with(suit))?;
    let in_digits = || before.rsplit(' ').next()?.parse().ok();
    let place = RANKS.iter().position(|rank| before.ends_with(rank));
    Some(Card { rank: place.map(|place| place + 2).or_else(in_digits)?, suit })
}

/// The cards that a text names, in order.
pub(super) fn cards_in(text: &str) -> Vec<Card> {
    text.match_indices(" of ").filter_map(|(at, _)| card_at(text, at)).collect()
}

pub(super) fn name(seat: usize) -> String {
    format!("P{}", seat + 1)
}

type Hand = Vec<Arc<Face>>;

/// One finished game. Seats count from 0.
pub(crate) struct Replay {
    pub(crate) players: usize,
    pub(crate) winners: Vec<usize>,
    /// Each event, with the hands as they were then.
    steps: VecDeque<(Event, Vec<Hand>)>,
    /// The table at each prompt, as the seat that was asked saw it.
    sights: VecDeque<Sight>,
}

pub(super) fn source(example: &str) -> String {
    std::fs::read_to_string(repository().join(format!("examples/{example}.pip"))).unwrap()
}

pub(super) fn example(example: &str, seeds: u64, model: impl FnMut(&mut Replay)) {
    games(example, &source(example), seeds, model);
}

/// Plays an example with its settings changed, to reach what random bots seldom do.
pub(super) fn variant(
    example: &str,
    changes: &[[&str; 2]],
    seeds: u64,
    model: impl FnMut(&mut Replay),
) {
    let mut source = source(example);
    for [old, new] in changes {
        assert_eq!(source.matches(old).count(), 1, "{example}: {old}");
        source = source.replace(old, new);
    }
    games(&format!("{example} with {changes:?}"), &source, seeds, model);
}

/// Gives `model` so many games at each table size. A diagnostic or a fault fails the test.
pub(crate) fn games(title: &str, source: &str, seeds: u64, model: impl FnMut(&mut Replay)) {
    let seeds = std::env::var("PIP_SEEDS").map_or(seeds, |count| count.parse().unwrap());
    play(title, source, 0..seeds, model);
}

pub(super) fn one_game(example: &str, seed: u64, model: impl FnMut(&mut Replay)) {
    play(example, &source(example), seed..seed + 1, model);
}

fn play(title: &str, source: &str, seeds: Range<u64>, mut model: impl FnMut(&mut Replay)) {
    let analysis = Analysis::new(Lines::new(source.into()), Options::default());
    assert!(analysis.diagnostics().is_empty(), "{title}: {:#?}", analysis.diagnostics());
    let code = Arc::new(Bytecode::compile(&analysis).unwrap());
    let request = TableRequest { bots: Bots::All, ..TableRequest::default() };
    for &table in &code.heading().tables {
        for seed in seeds.clone() {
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
        let (mut steps, mut sights) = (VecDeque::new(), VecDeque::new());
        loop {
            match crate::support::advance_with_bots(&mut game) {
                Event::Start | Event::Moved | Event::Busy => {}
                Event::Fault(fault) => panic!("{fault:?}"),
                Event::End { winners } => {
                    let winners = winners.iter().map(|seat| seat - 1).collect();
                    return Self { players, winners, steps, sights };
                }
                // Taking the hands is most of a replay's cost, and no model looks at them here.
                event @ Event::Answer { .. } => steps.push_back((event, Vec::new())),
                event => {
                    if let Event::Prompt(prompt) = &event {
                        sights.push_back(game.sight(Some(prompt.seat)));
                    }
                    let hand =
                        |seat| game.sight(Some(seat)).players.swap_remove(seat - 1).hand.cards;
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
                assert!(!hand.iter().any(|card| named.contains(&Card::of(card))), "leaked: {text}");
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
        self.steps[0].1.iter().map(|hand| hand.iter().map(Card::of).collect()).collect()
    }

    /// The same, for a game with cards of its own.
    pub(super) fn named_hands(&mut self) -> Vec<Vec<String>> {
        self.skip_private();
        self.steps[0].1.iter().map(|hand| hand.iter().map(|it| it.name.clone()).collect()).collect()
    }

    /// The table at the next prompt, as the seat that is asked sees it.
    pub(super) fn sight(&self) -> &Sight {
        &self.sights[0]
    }

    /// The hands at the next public step, which must be `size` different cards each.
    pub(super) fn dealt(&mut self, size: usize) -> Vec<Vec<Card>> {
        let hands = self.hands();
        assert!(hands.iter().all(|hand| hand.len() == size));
        assert_eq!(BTreeSet::from_iter(hands.concat()).len(), size * self.players);
        hands
    }

    /// Adds to `hand` the one card that `seat` has gained by the next public step, and returns it.
    pub(super) fn draws(&mut self, seat: usize, hand: &mut Vec<Card>) -> Card {
        let mut gained = self.hands().remove(seat);
        assert_eq!(gained.len(), hand.len() + 1);
        gained.retain(|card| !hand.contains(card));
        let [card] = gained[..] else { panic!("wanted one new card, found {gained:?}") };
        hand.push(card);
        card
    }

    /// The very next step is this message, for `seat` alone.
    pub(super) fn tells(&mut self, seat: usize, words: &str) {
        match self.steps.pop_front() {
            Some((Event::Message { to: Some(to), text }, _)) => {
                assert_eq!((&to[..], &text[..]), (&[seat + 1][..], words));
            }
            other => panic!("wanted {words:?} in private, found {other:?}"),
        }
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
    pub(super) fn picks<T: Ord + Clone + fmt::Debug>(
        &mut self,
        seat: usize,
        mut legal: Vec<T>,
        read: impl Fn(Choice) -> T,
    ) -> T {
        let (prompt, option) = match (self.next(), self.next()) {
            (Event::Prompt(prompt), Event::Answer { option, .. }) => (prompt, option),
            other => panic!("wanted a choice of {legal:?}, found {other:?}"),
        };
        self.sights.pop_front();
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
            Choice::Card(card) => Card::of(&card),
            other => panic!("{other} is no card"),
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

    /// The game is over, and nobody has won.
    pub(super) fn is_lost(&mut self) {
        assert!(self.steps.is_empty(), "the game goes on: {:?}", self.steps[0].0);
        assert_eq!(self.winners, [0; 0]);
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
pub(super) struct Seen(BTreeSet<&'static str>);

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
