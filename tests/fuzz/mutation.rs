//! Changes to an input. Most respect words and lines, for those get further than changed bytes.

use std::ops::Range;

use fastrand::Rng;
use pip_syntax::SyntaxKind;

const LARGEST: usize = 32 << 10;

const NUMBERS: &str = "0 1 2 10 11 52 64 65 255 256 1000 65536 1000000 2147483648 4294967296 \
    4611686018427387904 9007199254740992 9223372036854775807 9223372036854775808 \
    18446744073709551616 -1 1e9 0.5";

const ODDITIES: &str = "\n|\r|\r\n|\t| |\0|\u{1b}|\u{a0}|\u{feff}|\u{2028}|é|İ|🂡|“|”|'|\"|\\|\\ud83d|#|/*|*/|//|\
    .|..|,|;|:|->|~|%|+|-|*|/|=|==|+=|<|!|(|)|[|]|{|}|[]|{}|null|true|# pip: allow(unused-name)\n";

pub(super) fn mutate(corpus: &[Vec<u8>], random: &mut Rng) -> Vec<u8> {
    let mut input = random.choice(corpus).unwrap().clone();
    for _ in 0..random.choice([1, 1, 1, 2, 2, 3, 8]).unwrap() {
        let donor = if random.bool() { &input } else { random.choice(corpus).unwrap() };
        let (place, replacement) = change(&input, donor, random);
        input.splice(place, replacement);
    }
    input.truncate(LARGEST);
    input
}

fn change(input: &[u8], donor: &[u8], random: &mut Rng) -> (Range<usize>, Vec<u8>) {
    let one_of = |list: &str, separator, random: &mut Rng| {
        random.choice(Vec::from_iter(list.split(separator))).unwrap().as_bytes().to_vec()
    };
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let is_sign = |byte: &u8| b"+-*/<>=".contains(byte);
    let in_line = |byte: &u8| *byte != b'\n';
    let point = random.usize(..=input.len());
    let few = point..(point + random.usize(..12)).min(input.len());
    let place = match random.u8(..4) {
        0 => point..point,
        1 => few.clone(),
        _ => run(input, is_word, random),
    };
    match random.u8(..14) {
        0 => (few, Vec::new()),
        1 => (place, vec![random.u8(..)]),
        2 | 3 => (place, one_of(ODDITIES, '|', random)),
        4 => {
            let words = if random.bool() { SyntaxKind::KEYWORDS } else { SyntaxKind::PLACED_WORDS };
            (place, random.choice(words).unwrap().spelling().into())
        }
        5 | 6 => (run(input, u8::is_ascii_digit, random), one_of(NUMBERS, ' ', random)),
        7 | 8 => (run(input, is_word, random), donor[run(donor, is_word, random)].into()),
        9 => (run(input, is_sign, random), one_of("+ - * / < >= == != += *=", ' ', random)),
        10 => (run(input, in_line, random), Vec::new()),
        11 | 12 => {
            let start = run(input, in_line, random).start;
            (start..start, [&donor[run(donor, in_line, random)], b"\n"].concat())
        }
        _ => (few.clone(), input[few].repeat(random.choice([2, 3, 30, 250, 1100]).unwrap())),
    }
}

/// An unbroken run of bytes of one sort, from somewhere in `input`.
fn run(input: &[u8], belongs: impl Fn(&u8) -> bool, random: &mut Rng) -> Range<usize> {
    let from = random.usize(..=input.len());
    let Some(inside) = (from..input.len()).chain(0..from).find(|&at| belongs(&input[at])) else {
        return from..from;
    };
    let before = input[..inside].iter().rev().take_while(|byte| belongs(byte)).count();
    inside - before..inside + input[inside..].iter().take_while(|byte| belongs(byte)).count()
}
