//! A seed and the skills give one game, however it is played.

use serde_json::json;

use super::{pip_lsp_on, playtest};
use crate::support::TRICKS;

#[test]
fn a_playtest_is_the_same_on_one_thread_as_on_two() {
    let [one, two] = [1, 2].map(|threads| {
        playtest(TRICKS, &format!("--skill easy --games 40 --seed 1 --threads {threads}"))
    });
    assert_eq!(one, two);
}

#[test]
fn a_playtest_agrees_with_running_its_seeds() {
    let mut wins = [0; 3];
    // A longer playtest carries more over from game to game, so each length is compared.
    for seed in 1..=4 {
        let flags = format!("--json --bots all --skill easy,random,normal --seed {seed}");
        let events = pip_lsp_on("run", TRICKS, &flags).events();
        for winner in events.last().unwrap()["winners"].as_array().unwrap() {
            wins[winner.as_u64().unwrap() as usize - 1] += 1;
        }
        let flags = format!("--skill easy,random,normal --seed 1 --games {seed} --threads 1");
        assert_eq!(playtest(TRICKS, &flags)["wins"], json!(wins), "seed {seed}");
    }
}

#[test]
fn random_is_the_skill_without_the_flag() {
    let run = |flag| pip_lsp_on("run", TRICKS, &format!("--json --bots all --seed 3 {flag}"));
    assert_eq!(run("--skill random").events(), run("").events());
    assert_ne!(run("--skill easy").events(), run("").events());
    let flags = "--games 200 --seed 1";
    assert_eq!(playtest(TRICKS, &format!("{flags} --skill random")), playtest(TRICKS, flags));
}

#[test]
fn skills_that_do_not_fit_are_refused() {
    for (skills, complaint) in [
        ("norml", "there is no skill called `norml`; did you mean `normal`?"),
        ("easy,wizard,hard", "the skills are `random`, `easy`, `normal` and `hard`"),
        ("easy,,hard", "there is no skill called"),
        ("easy,hard", "not 2 skills for 3 bots"),
        ("easy,easy,easy,easy", "not 4 skills for 3 bots"),
    ] {
        for (command, flags) in [("run", "--bots all"), ("playtest", "--games 1")] {
            let outcome = pip_lsp_on(command, TRICKS, &format!("{flags} --skill {skills}"));
            assert_eq!((outcome.status, outcome.stdout.as_str()), (2, ""), "{command} {skills}");
            assert!(outcome.stderr.contains(complaint), "{command}: {}", outcome.stderr);
        }
    }
}
