use super::replay::{Replay, Seen, example, name, variant};
use super::tricks::{Deal, TEAMS, after, team_order};
use crate::support::pip_lsp;

#[test]
fn follows_the_rules() {
    let mut seen = Seen::default();
    example("spades", 20, |game| model(game, [500, -200], 40, &mut seen));
    // Random bots bid too wildly to reach 500, or to last.
    let changes = [["target = 500", "target = 50"], ["limit = 40", "limit = 2"]];
    variant("spades", &changes, 60, |game| model(game, [50, -200], 2, &mut seen));
    let changes = [["bottom_score = -200", "bottom_score = -2000"]];
    variant("spades", &changes, 10, |game| model(game, [500, -2000], 40, &mut seen));
    seen.includes(&["ruff", "forced to break", "nil", "failed nil", "made", "set", "ten bags"]);
    seen.includes(&["target", "sunk", "last deal"]);
}

#[test]
fn a_partner_may_bid_only_the_tricks_that_are_left() {
    // The first two bid 13 and 4.
    let outcome = pip_lsp(&["run", "examples/spades.pip", "--json", "--answers", "14,5,1"]);
    let prompts = outcome.events().into_iter().filter(|event| event["event"] == "prompt");
    let highest = prompts.map(|prompt| prompt["options"].as_array().unwrap().last().cloned());
    assert_eq!(highest.flatten().collect::<Vec<_>>(), ["13", "13", "0", "9"]);
}

#[derive(Default, Clone, Copy)]
struct Side {
    score: isize,
    /// All that the team has ever taken.
    bags: usize,
}

fn model(game: &mut Replay, [target, bottom]: [isize; 2], deals: usize, seen: &mut Seen) {
    let teams = team_order(game);
    game.says(&format!("{target} points win"));
    let mut sides = [Side::default(); 2];
    for dealer in (0..4).cycle().skip(3).take(deals) {
        game.says(&format!("{} deals.", name(dealer)));
        let (hands, spades) = (game.dealt(13), Some("Spades"));
        let mut bids = [0_usize; 4];
        for seat in after(dealer) {
            let bid = game.chooses(seat, 0..=13 - bids[(seat + 2) % 4]);
            game.says(&format!("{} bids {}.", name(seat), if bid == "0" { "nil" } else { &bid }));
            bids[seat] = bid.parse().unwrap();
        }
        let leader = after(dealer)[0];
        let mut deal = Deal { hands, leader, trumps: spades, unbroken: spades, ..Deal::default() };
        let tricks = deal.play_out(game, seen);
        for team in teams {
            sides[team].score_deal(game, team, &bids, &tricks, seen);
        }
        let [one, other] = sides.map(|side| side.score);
        if one != other && one.max(other) >= target {
            seen.note("target");
            game.says("has reached");
            return game.ends(&[one, other].repeat(2));
        } else if one != other && one.min(other) <= bottom {
            seen.note("sunk");
            game.says("has sunk");
            return game.ends(&[one, other].repeat(2));
        }
    }
    seen.note("last deal");
    game.says("That was the last deal");
    game.ends(&sides.map(|side| side.score).repeat(2));
}

impl Side {
    fn score_deal(
        &mut self,
        game: &mut Replay,
        team: usize,
        bids: &[usize],
        tricks: &[usize],
        seen: &mut Seen,
    ) {
        let contract = bids[team] + bids[team + 2];
        let all = tricks[team] + tricks[team + 2];
        let mut counted = all;
        for seat in [team, team + 2].into_iter().filter(|&seat| bids[seat] == 0) {
            let (case, words, points) = if tricks[seat] == 0 {
                ("nil", "makes", 100)
            } else {
                ("failed nil", "fails at", -100)
            };
            seen.note(case);
            game.says(&format!("{} {words} nil", name(seat)));
            self.score += points;
            counted -= tricks[seat];
        }
        let (case, each) = if counted >= contract { ("made", 10) } else { ("set", -10) };
        seen.note(case);
        self.score += each * contract.cast_signed();
        for _ in 0..all - counted.min(contract) {
            self.score += 1;
            self.bags += 1;
            if self.bags.is_multiple_of(10) {
                seen.note("ten bags");
                game.says("has ten bags");
                self.score -= 100;
            }
        }
        let (who, score, bags) = (TEAMS[team], self.score, self.bags % 10);
        game.says(&format!(
            "{who} bid {contract} and took {counted}. Score: {score}. Bags: {bags}."
        ));
    }
}
