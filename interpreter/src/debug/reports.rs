//! What a debugger tells its driver.

use crate::{Event, Fault, Prompt};

/// What happens on the way forward. Going back is silent until it stops.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Report {
    /// A `Start` or a `Message`; or, when the game is left behind for good, its `End` or `Fault`.
    Event(Event),
    Answered {
        prompt: Prompt,
        option: usize,
    },
    /// From a log point, or a condition that has failed.
    Log(String),
    Stopped(Reason),
    /// A thinking bot is asked, after so many `earlier` answers of such bots. This is reported
    /// until the driver [answers](super::Debugger::answer_for_bot) or pauses.
    NeedsThought {
        earlier: usize,
    },
    /// Nothing yet. This is the driver's chance to listen to its user.
    Busy,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Reason {
    Entry,
    Step,
    Pause,
    /// With their ids.
    Breakpoints(Vec<u64>),
    /// A person has yet to answer.
    Prompt,
    Fault(Fault),
}
