//! On Windows, a virus scanner or an indexer that has a file open keeps others from it for a moment.

use std::io;
use std::time::Duration;

pub(super) fn while_held<T>(attempt: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    retry(attempt, |error| cfg!(windows) && means_held_on_windows(error), std::thread::sleep)
}

fn means_held_on_windows(error: &io::Error) -> bool {
    const ACCESS_DENIED: i32 = 5;
    const SHARING_VIOLATION: i32 = 32;
    const LOCK_VIOLATION: i32 = 33;
    matches!(error.raw_os_error(), Some(ACCESS_DENIED | SHARING_VIOLATION | LOCK_VIOLATION))
}

/// Waits twice as long each time, and about a second in all.
fn retry<T>(
    mut attempt: impl FnMut() -> io::Result<T>,
    may_pass: impl Fn(&io::Error) -> bool,
    mut wait: impl FnMut(Duration),
) -> io::Result<T> {
    for doublings in 0..10 {
        match attempt() {
            Err(error) if may_pass(&error) => wait(Duration::from_millis(1 << doublings)),
            outcome => return outcome,
        }
    }
    attempt()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The last error's code, and the milliseconds waited, when attempts fail with these codes.
    fn after(mut codes: impl Iterator<Item = i32>) -> (Option<i32>, u128) {
        let mut waited = 0;
        let attempt = || codes.next().map(io::Error::from_raw_os_error).map_or(Ok(()), Err);
        let outcome = retry(attempt, means_held_on_windows, |pause| waited += pause.as_millis());
        (outcome.err().and_then(|error| error.raw_os_error()), waited)
    }

    #[test]
    fn a_held_file_is_waited_for_but_not_for_ever() {
        assert_eq!(after([32, 5, 33].into_iter()), (None, 7));
        assert_eq!(after(std::iter::repeat(32)), (Some(32), 1023));
    }

    #[test]
    fn a_full_disk_is_not_waited_for() {
        assert_eq!(after([112].into_iter()), (Some(112), 0));
    }
}
