use super::replay::{ACE, Card, Replay, Seen, cards_in, example, name};

#[test]
fn follows_the_rules() {
    let mut seen = Seen::default();
    example("blackjack", 100, |game| model(game, &mut seen));
    seen.includes(&["blackjack", "two blackjacks", "insurance won", "insurance lost", "double"]);
    seen.includes(&["split aces", "split again", "21 after a split", "dealer's soft 17", "push"]);
    seen.includes(&["all broke"]);
}

fn value(card: &Card) -> usize {
    if card.rank == ACE { 11 } else { card.rank.min(10) }
}

/// The best total, and whether an ace still counts 11 in it.
fn count(cards: &[Card]) -> (usize, bool) {
    let mut sum = cards.iter().map(value).sum();
    let mut aces = cards.iter().filter(|card| card.rank == ACE).count();
    while sum > 21 && aces > 0 {
        sum -= 10;
        aces -= 1;
    }
    (sum, aces > 0)
}

fn total(cards: &[Card]) -> usize {
    count(cards).0
}

/// Reads a hand that has grown by `more` cards, and checks the total shown with it.
fn grows(game: &mut Replay, words: &str, hand: &mut Vec<Card>, more: usize) {
    let text = game.read(words);
    let cards = cards_in(&text);
    assert!(cards.starts_with(hand) && cards.len() == hand.len() + more, "{hand:?}, then {text}");
    let (sum, soft) = count(&cards);
    let soft = if soft && sum < 21 { "soft " } else { "" };
    assert!(text.ends_with(&format!("({soft}{sum}).")), "{text}");
    *hand = cards;
}

#[derive(Default)]
struct Bettor {
    seat: usize,
    chips: usize,
    bet: usize,
    insurance: usize,
    dealt: Vec<Card>,
    /// The total and the stake of each hand that waits for the dealer.
    standing: Vec<(usize, usize)>,
}

fn model(game: &mut Replay, seen: &mut Seen) {
    game.says("after 10 rounds");
    let mut chips = vec![100; game.players];
    for number in 1..=10 {
        let bettor = |seat| Bettor { seat, chips: chips[seat], ..Bettor::default() };
        let mut bettors: Vec<_> =
            (0..game.players).map(bettor).filter(|it| it.chips >= 10).collect();
        if bettors.is_empty() {
            seen.note("all broke");
            break;
        }
        game.says(&format!("Round {number} of"));
        round(game, &mut bettors, seen);
        for bettor in bettors {
            chips[bettor.seat] = bettor.chips;
        }
        for (seat, chips) in chips.iter().enumerate() {
            game.says(&format!("{} now has {chips} chips", name(seat)));
        }
    }
    game.ends(&chips);
}

fn round(game: &mut Replay, bettors: &mut [Bettor], seen: &mut Seen) {
    for it in &mut *bettors {
        let affordable = [10, 20, 50].into_iter().filter(|&bet| bet <= it.chips);
        it.bet = game.chooses(it.seat, affordable).parse().unwrap();
        it.chips -= it.bet;
        it.does(game, &format!("bets {}.", it.bet));
    }
    for it in &mut *bettors {
        grows(game, &format!("{} is dealt", name(it.seat)), &mut it.dealt, 2);
    }
    let [up] = game.shows("The dealer shows");
    if up.rank == ACE {
        bettors.iter_mut().for_each(|it| it.insure(game));
    }
    let mut dealer = vec![up];
    // The hole card is checked once it is shown, whichever way the peek went.
    if value(&up) >= 10 && game.peek().starts_with("The dealer holds") {
        grows(game, "The dealer holds", &mut dealer, 1);
        assert_eq!(total(&dealer), 21);
        return bettors.iter_mut().for_each(|it| it.face_blackjack(game, seen));
    } else if value(&up) >= 10 {
        game.says("has no blackjack");
    }
    bettors.iter_mut().for_each(|it| it.take_turn(game, seen));
    grows(game, "The dealer holds", &mut dealer, 1);
    assert_ne!(total(&dealer), 21);
    if bettors.iter().any(|it| !it.standing.is_empty()) {
        while total(&dealer) < 17 {
            grows(game, "The dealer holds", &mut dealer, 1);
        }
        if count(&dealer) == (17, true) {
            seen.note("dealer's soft 17");
        }
    }
    let mut to_beat = total(&dealer);
    if to_beat > 21 {
        game.says("The dealer is bust");
        to_beat = 0;
    }
    bettors.iter_mut().for_each(|it| it.settle(game, to_beat, seen));
}

impl Bettor {
    fn does(&self, game: &mut Replay, words: &str) {
        game.says(&format!("{} {words}", name(self.seat)));
    }

    fn draws(&self, game: &mut Replay, hand: &mut Vec<Card>) {
        grows(game, &format!("{} holds", name(self.seat)), hand, 1);
    }

    fn insure(&mut self, game: &mut Replay) {
        let price = self.bet / 2;
        if self.chips < price {
            return;
        }
        let buy = format!("Buy insurance for {price}");
        if game.chooses(self.seat, ["No insurance", &buy]) == buy {
            self.insurance = price;
            self.chips -= price;
            self.does(game, "buys insurance");
        } else {
            self.does(game, "declines insurance");
        }
    }

    fn face_blackjack(&mut self, game: &mut Replay, seen: &mut Seen) {
        if self.insurance > 0 {
            seen.note("insurance won");
            self.chips += 3 * self.insurance;
            self.does(game, &format!("wins {} on insurance", self.bet));
        }
        if total(&self.dealt) == 21 {
            seen.note("two blackjacks");
            self.chips += self.bet;
            self.does(game, "pushes");
        } else {
            self.does(game, &format!("loses {} to", self.bet));
        }
    }

    fn take_turn(&mut self, game: &mut Replay, seen: &mut Seen) {
        if self.insurance > 0 {
            seen.note("insurance lost");
            self.does(game, &format!("loses {} on insurance", self.insurance));
        }
        if total(&self.dealt) == 21 {
            seen.note("blackjack");
            self.chips += self.bet * 5 / 2;
            return self.does(game, &format!("wins {} with a blackjack", self.bet * 3 / 2));
        }
        let mut waiting = vec![self.dealt.clone()];
        let mut splits = 0;
        while let Some(mut hand) = waiting.pop() {
            if hand.len() == 1 {
                self.does(game, "moves on");
                self.draws(game, &mut hand);
            }
            let mut stake = self.bet;
            let split_aces = self.dealt[0].rank == ACE;
            while total(&hand) < 21 && stake == self.bet && !(split_aces && splits > 0) {
                let double = hand.len() == 2 && self.chips >= self.bet;
                let split = double && splits < 3 && value(&hand[0]) == value(&hand[1]);
                let moves = [("Hit", true), ("Stand", true), ("Double", double), ("Split", split)];
                let legal = moves.into_iter().filter_map(|(it, legal)| legal.then_some(it));
                match game.chooses(self.seat, legal).as_str() {
                    "Stand" => break,
                    "Hit" => self.does(game, "hits"),
                    "Double" => {
                        seen.note("double");
                        self.chips -= self.bet;
                        stake += self.bet;
                        self.does(game, &format!("doubles to {stake}."));
                    }
                    _ => {
                        splits += 1;
                        if split_aces || splits > 1 {
                            seen.note(if split_aces { "split aces" } else { "split again" });
                        }
                        self.chips -= self.bet;
                        waiting.push(hand.split_off(1));
                        self.does(game, "splits");
                    }
                }
                self.draws(game, &mut hand);
            }
            let sum = total(&hand);
            if sum > 21 {
                self.does(game, &format!("is bust and loses {stake}."));
                continue;
            } else if sum == 21 && hand.len() == 2 {
                seen.note("21 after a split");
            }
            self.does(game, &format!("stands on {sum}."));
            self.standing.push((sum, stake));
        }
    }

    fn settle(&mut self, game: &mut Replay, to_beat: usize, seen: &mut Seen) {
        for (sum, stake) in std::mem::take(&mut self.standing) {
            let (returned, words) = match sum.cmp(&to_beat) {
                std::cmp::Ordering::Greater => (2 * stake, format!("wins {stake}")),
                std::cmp::Ordering::Less => (0, format!("loses {stake}")),
                std::cmp::Ordering::Equal => {
                    seen.note("push");
                    (stake, "pushes".to_owned())
                }
            };
            self.chips += returned;
            self.does(game, &format!("{words} with {sum}."));
        }
    }
}
