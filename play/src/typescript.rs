//! Writes the TypeScript types of all that front ends are sent.

use ts_rs::TS;

use crate::playtest::*;
use crate::*;

macro_rules! declarations {
    ($($type:ty)*) => {
        [$(format!("\n{}export {}\n", <$type>::docs().unwrap_or_default(), <$type>::decl())),*]
    };
}

#[test]
fn the_typescript_types_are_current() {
    const HEADER: &str =
        "// Generated from the types of `play/` by `UPDATE_EXPECT=1 cargo test`. Do not edit.
// Seats, teams, options and lines count from 1, and a card is its code, such as \"10H\".\n";
    let declarations = declarations!(
        Tables TableSize Settable Settings
        Event CardFace PrintedDeck Prompt Target Hint Rating Fault Call Line LineKind
        View Player Team Area Member Pile Place Stash LabeledValue Score Move Spot
        Overview FaultAtTable Report EarlyStop Side Lengths Bin FaultCount Unreached UnreachedKind
        Skills Finding Topic Replay Scores Ending Way OptionUse OptionVerdict Comparison Measure Unit
        Deep Answer Rung Deal Tension Course Forecast Choices Cards CardFigures
    );
    // No count that we send is beyond what JSON keeps exact.
    let types = declarations.concat().replace("bigint", "number").replace(" \n", "\n");
    expect_test::expect_file!["../../web/src/protocol.ts"].assert_eq(&(HEADER.to_owned() + &types));
}
