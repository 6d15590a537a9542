//! Runs one target on mutated inputs, and keeps those that show something new to mutate further.

use std::collections::{BTreeMap, HashSet};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::time::{Duration, Instant};

use super::mutation::mutate;

/// Something that an input made the product do, such as giving a certain message.
pub(super) type Trait = String;

pub(super) struct Campaign {
    pub(super) name: &'static str,
    pub(super) seeds: Vec<Vec<u8>>,
    /// How many inputs are tried as part of the tests.
    pub(super) quick_runs: u64,
}

const MOST_KEPT: usize = 5000;
const MOST_FINDINGS: usize = 8;

impl Campaign {
    pub(super) fn run(self, target: impl Fn(&[u8]) -> Vec<Trait>) {
        let setting = |name| std::env::var(name).ok().map(|value| value.parse::<u64>().unwrap());
        let duration = setting("PIP_FUZZ_SECONDS").map(Duration::from_secs);
        let seed = setting("PIP_FUZZ_SEED").or(duration.map(|_| fastrand::u64(..))).unwrap_or(1);
        let Self { name, seeds: mut corpus, quick_runs } = self;
        let file =
            |ending: &str| Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}.{ending}"));
        let attempt = |input: &[u8]| {
            catch_unwind(AssertUnwindSafe(|| target(input))).map_err(|panic| {
                let said = panic.downcast_ref::<String>().map(String::as_str);
                let said = said.or(panic.downcast_ref::<&str>().copied()).unwrap_or_default();
                said.chars().filter(|c| !c.is_ascii_digit()).take(40).collect::<String>()
            })
        };

        let (mut random, start) = (fastrand::Rng::with_seed(seed), Instant::now());
        let (mut seen, mut findings, mut runs) = (HashSet::new(), BTreeMap::new(), 0);
        while duration.map_or(runs < quick_runs, |duration| start.elapsed() < duration)
            && findings.len() < MOST_FINDINGS
        {
            let input = mutate(&corpus, &mut random);
            // A hang or a stack overflow leaves its cause here.
            std::fs::write(file("latest"), &input).unwrap();
            runs += 1;
            match attempt(&input) {
                Ok(traits) => {
                    let known = seen.len();
                    seen.extend(traits);
                    if seen.len() > known && corpus.len() < MOST_KEPT {
                        corpus.push(input);
                    }
                }
                Err(failure) if !findings.contains_key(&failure) => {
                    let small = shrink(input, |it| attempt(it).err().as_ref() == Some(&failure));
                    let saved = file(&format!("finding-{}", findings.len()));
                    std::fs::write(&saved, small).unwrap();
                    findings.insert(failure, saved);
                }
                Err(_) => {}
            }
        }
        println!("{name}: seed {seed}, {runs} inputs, {} traits", seen.len());
        assert!(findings.is_empty(), "{findings:#?}");
        assert!(seen.len() > 1, "all inputs did the same");
    }
}

/// Removes ever smaller parts of `input`, for as long as it `still_fails`.
fn shrink(mut input: Vec<u8>, still_fails: impl Fn(&[u8]) -> bool) -> Vec<u8> {
    let mut length = input.len();
    while length > 0 {
        let mut start = 0;
        while start + length <= input.len() {
            let shorter = [&input[..start], &input[start + length..]].concat();
            match still_fails(&shorter) {
                true => input = shorter,
                false => start += length.div_ceil(2),
            }
        }
        length /= 2;
    }
    input
}
