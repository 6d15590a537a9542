use super::replay::{Card, Replay, Seen, cards_in, example, name, variant};

#[test]
fn follows_the_rules() {
    let mut seen = Seen::default();
    example("gin-rummy", 3, |game| model(game, 52, 100, &mut seen));
    // Bots seldom make melds from a full deck, and even from a short one seldom reach 100.
    for (deck, size) in [("A,2..8~%", 32), ("A,2..6~%", 24), ("8..K~%", 24), ("A,2..K~C,H", 26)] {
        let change = ["stock->cards = standard", &format!("stock->cards = {deck}")];
        variant("gin-rummy", &[change, ["target = 100", "target = 50"]], 20, |game| {
            model(game, size, 50, &mut seen)
        });
    }
    seen.includes(&["upcard taken", "upcard refused", "no score", "target", "last deal"]);
    seen.includes(&["knock", "gin", "undercut", "level undercut", "played on", "laid off"]);
}

fn points(cards: &[Card]) -> usize {
    cards.iter().map(|card| card.ace_low().min(10)).sum()
}

fn is_meld(cards: &[Card]) -> bool {
    let ranks = || cards.iter().map(|card| card.ace_low());
    cards.len() >= 3 && {
        let span = ranks().max().unwrap() - ranks().min().unwrap();
        span == 0 || span == cards.len() - 1 && cards.iter().all(|it| it.suit == cards[0].suit)
    }
}

/// The least deadwood, found by trying every subset of the hand as a meld of its own, and as an
/// addition to each meld on the `table`.
fn deadwood(hand: &[Card], table: &[Vec<Card>]) -> usize {
    let subset =
        |mask: usize| (0..hand.len()).filter(move |at| mask >> at & 1 == 1).map(|at| hand[at]);
    let masks = 0..1_usize << hand.len();
    let mut cards = Vec::new();
    let mut extending = |base: &[Card]| -> Vec<usize> {
        let fits = |mask: &usize| {
            cards.clear();
            cards.extend(subset(*mask).chain(base.iter().copied()));
            is_meld(&cards)
        };
        masks.clone().filter(fits).collect()
    };
    let own = extending(&[]);
    let mut used = vec![0];
    // Ten cards make three melds at most.
    for choices in
        [own.clone(), own.clone(), own].into_iter().chain(table.iter().map(|it| extending(it)))
    {
        for mask in used.clone() {
            used.extend(choices.iter().filter(|&more| more & mask == 0).map(|more| more | mask));
        }
        used.sort_unstable();
        used.dedup();
    }
    used.into_iter().map(|mask| points(&subset(!mask).collect::<Vec<_>>())).min().unwrap()
}

fn model(game: &mut Replay, deck: usize, target: usize, seen: &mut Seen) {
    game.says("Collect sets");
    game.says(&format!("{target} points win"));
    let mut scores = [0, 0];
    for dealer in [1, 0].into_iter().cycle().take(12) {
        if let Some((seat, points)) = deal(game, dealer, deck, seen) {
            scores[seat] += points;
            game.says(&format!("{} scores {points} and has {}.", name(seat), scores[seat]));
            if scores[seat] >= target {
                seen.note("target");
                return game.ends(&scores);
            }
        }
    }
    seen.note("last deal");
    game.says("That was the last deal");
    game.ends(&scores);
}

/// Returns who scores, and how much.
fn deal(game: &mut Replay, dealer: usize, deck: usize, seen: &mut Seen) -> Option<(usize, usize)> {
    let mut hands = game.dealt(10);
    game.says(&format!("{} deals.", name(dealer)));
    let [mut top] = game.shows("is turned up");
    let mut stock = deck - 21;
    let taker = [1 - dealer, dealer].into_iter().find(|&seat| {
        let passes = game.chooses(seat, [&format!("Take the {top}"), "Pass"]) == "Pass";
        if passes {
            game.says(&format!("{} passes.", name(seat)));
        }
        !passes
    });
    seen.note(if taker.is_some() { "upcard taken" } else { "upcard refused" });
    let (mut seat, mut takes) = (taker.unwrap_or(1 - dealer), taker.is_some());
    loop {
        let (who, hand) = (name(seat), &mut hands[seat]);
        let drawn = game.draws(seat, hand);
        assert_eq!(drawn == top, takes);
        if takes {
            game.says(&format!("{who} takes the {top}."));
        } else {
            stock -= 1;
            game.says(&format!("{who} draws from the stock, leaving {stock}."));
        }
        top = game.plays(seat, hand, |card| *card != top);
        game.says(&format!("{who} discards the {top}."));
        let count = deadwood(hand, &[]);
        game.tells(seat, &format!("Your deadwood is {count}."));
        if count == 0 || count <= 10 && game.chooses(seat, ["Knock", "Play on"]) == "Knock" {
            game.says(&format!("{who} {}", if count == 0 { "goes gin" } else { "knocks" }));
            return Some(show_down(game, seat, &hands, seen));
        } else if count <= 10 {
            seen.note("played on");
        }
        if stock == 2 {
            seen.note("no score");
            game.says("nobody scores");
            return None;
        }
        seat = 1 - seat;
        takes = game
            .chooses(seat, [&format!("Take the {top}"), "Draw from the stock"])
            .starts_with("Take");
    }
}

fn show_down(
    game: &mut Replay,
    knocker: usize,
    hands: &[Vec<Card>],
    seen: &mut Seen,
) -> (usize, usize) {
    let defender = 1 - knocker;
    let (melds, own) = show(game, knocker, &hands[knocker], &[], seen);
    let (_, theirs) =
        show(game, defender, &hands[defender], if own == 0 { &[] } else { &melds }, seen);
    if own == 0 {
        seen.note("gin");
        (knocker, 25 + theirs)
    } else if own < theirs {
        seen.note("knock");
        (knocker, theirs - own)
    } else {
        seen.note(if own == theirs { "level undercut" } else { "undercut" });
        game.says(&format!("{} is undercut", name(knocker)));
        (defender, 25 + own - theirs)
    }
}

/// The hand is shown in one of its best arrangements. Returns its melds and its deadwood.
fn show(
    game: &mut Replay,
    seat: usize,
    hand: &[Card],
    table: &[Vec<Card>],
    seen: &mut Seen,
) -> (Vec<Vec<Card>>, usize) {
    let who = name(seat);
    let mut melds = Vec::new();
    while game.peek().contains("melds:") {
        melds.push(cards_in(&game.read(&format!("{who} melds:"))));
    }
    assert!(melds.iter().all(|meld| is_meld(meld)), "{melds:?}");
    let mut shown = melds.concat();
    if game.peek().contains("lays off:") {
        seen.note("laid off");
        let laid = cards_in(&game.read(&format!("{who} lays off:")));
        assert_eq!(deadwood(&laid, table), 0);
        shown.extend(laid);
    }
    let count = deadwood(hand, table);
    let words = if count == 0 { "no deadwood".to_owned() } else { format!("{count} in deadwood") };
    let rest = cards_in(&game.read(&format!("{who} has {words}")));
    assert_eq!(points(&rest), count);
    shown.extend(rest);
    assert!(shown.len() == hand.len() && hand.iter().all(|card| shown.contains(card)));
    (melds, count)
}
