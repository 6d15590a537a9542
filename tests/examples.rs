//! The programs in `examples/`. Each card game's module replays bot games against its own model
//! of the rules. `PIP_SEEDS=10000` plays that many games at every table size.

mod blackjack;
mod crazy_eights;
mod euchre;
mod gin_rummy;
mod go_fish;
mod golf;
mod hearts;
mod klondike;
mod old_maid;
pub(crate) mod replay;
mod scoring;
mod sight;
mod slack_water;
mod spades;
mod texas_holdem;
mod tour;
mod tricks;
mod war;

use crate::support::pip_files;

#[test]
fn every_example_is_clean_and_ends_at_every_table() {
    for file in pip_files("examples") {
        let source = std::fs::read_to_string(&file).unwrap();
        let name = file.display().to_string();
        let can_be_lost = source.contains("winner nobody.");
        replay::games(&name, &source, 4, |game| assert!(can_be_lost || !game.winners.is_empty()));
    }
}

#[test]
fn the_standard_games_need_no_extensions() {
    for name in ["crazy-eights", "go-fish", "hearts", "old-maid", "war", "whist"] {
        assert!(!replay::source(name).contains("Using extensions"), "{name}");
    }
}
