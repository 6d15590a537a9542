use super::replay::{Card, Replay, Seen, example, name, one_game};
use super::tricks::{Deal, TEAMS, after, team_order};

/// Suits of one colour are two places apart.
const SUITS: [&str; 4] = ["Clubs", "Diamonds", "Spades", "Hearts"];

#[test]
fn follows_the_rules() {
    let mut seen = Seen::default();
    example("euchre", 100, |game| model(game, &mut seen));
    // Bots pass eight times running in only one deal of 4,096.
    one_game("euchre", 354, |game| model(game, &mut seen));
    seen.includes(&["ruff", "picked up", "dealer sits out", "second round", "all pass"]);
    seen.includes(&["euchred", "made", "march", "lone march"]);
}

fn model(game: &mut Replay, seen: &mut Seen) {
    team_order(game);
    game.says("three of the five tricks");
    let mut scores = [0, 0];
    for dealer in (0..4).cycle().skip(3) {
        let (mut deal, upcard) = Deal::turning_up(game, dealer, 5);
        assert!(deal.hands.concat().iter().all(|card| card.rank >= 9 && *card != upcard));
        let Some(maker) = bidding(game, &mut deal, dealer, upcard, seen) else {
            seen.note("all pass");
            game.says("Nobody makes trumps");
            continue;
        };
        let alone = deal.hands.iter().any(Vec::is_empty);
        let mut tricks = [0, 0];
        for _ in 0..5 {
            let seat = deal.trick(game, seen);
            tricks[seat % 2] += 1;
            game.says(&format!("{} takes the trick, which makes {}", name(seat), tricks[seat % 2]));
        }
        let makers = maker % 2;
        let (case, team, points, remark) = match tricks[makers] {
            0..3 => ("euchred", 1 - makers, 2, Some("is euchred")),
            3 | 4 => ("made", makers, 1, None),
            _ if alone => ("lone march", makers, 4, Some("takes all five")),
            _ => ("march", makers, 2, Some("takes all five")),
        };
        seen.note(case);
        if let Some(remark) = remark {
            game.says(&format!("{} {remark}", TEAMS[makers]));
        }
        scores[team] += points;
        game.says(&format!("{} scores {points} and has {}.", TEAMS[team], scores[team]));
        if scores[team] >= 10 {
            return game.ends(&scores.repeat(2));
        }
    }
}

/// Returns who makes trumps.
fn bidding(
    game: &mut Replay,
    deal: &mut Deal,
    dealer: usize,
    upcard: Card,
    seen: &mut Seen,
) -> Option<usize> {
    let turned_down = format!("The {upcard} is turned down");
    if let Some((maker, _)) = round(game, dealer, &["Order it up"]) {
        make_trumps(game, deal, maker, upcard.suit);
        if deal.hands[dealer].is_empty() {
            seen.note("dealer sits out");
            game.says(&turned_down);
        } else {
            seen.note("picked up");
            game.says(&format!("{} picks up the {upcard}", name(dealer)));
            deal.hands[dealer].push(upcard);
            game.plays(dealer, &mut deal.hands[dealer], |_| true);
        }
        return Some(maker);
    }
    game.says(&turned_down);
    let others: Vec<_> = SUITS.into_iter().filter(|&suit| suit != upcard.suit).collect();
    let (maker, suit) = round(game, dealer, &others)?;
    seen.note("second round");
    make_trumps(game, deal, maker, suit);
    Some(maker)
}

/// The first seat that does not pass, and its call.
fn round(
    game: &mut Replay,
    dealer: usize,
    calls: &[&'static str],
) -> Option<(usize, &'static str)> {
    for seat in after(dealer) {
        let answer = game.chooses(seat, calls.iter().chain(&["Pass"]));
        if let Some(call) = calls.iter().find(|call| **call == answer) {
            return Some((seat, call));
        }
        game.says(&format!("{} passes.", name(seat)));
    }
    None
}

fn make_trumps(game: &mut Replay, deal: &mut Deal, maker: usize, suit: &'static str) {
    let twin = SUITS[(SUITS.iter().position(|it| *it == suit).unwrap() + 2) % 4];
    deal.trumps = Some(suit);
    deal.left_bower = Some(Card { rank: 11, suit: twin });
    let (who, partner) = (name(maker), (maker + 2) % 4);
    game.says(&format!("{who} makes {suit} trumps."));
    game.says(&format!("the Jack of {suit} and then the Jack of {twin}"));
    if game.chooses(maker, ["Go alone", &format!("Play with {}", name(partner))]) == "Go alone" {
        deal.hands[partner].clear();
        game.says(&format!("{who} goes alone"));
    } else {
        game.says(&format!("{who} plays with"));
    }
}
